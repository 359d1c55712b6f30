using System.Runtime.CompilerServices;

namespace VoRuntime;

public readonly partial struct Usual
{
    /// <summary>
    /// Adds numbers, joins strings, or adds days to a date. A 32-bit sum that overflows widens to 64 bits.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Usual operator +(Usual left, Usual right) =>
        left.IsPlainLong && right.IsPlainLong ? Narrow(left._bits + right._bits) : Add(left, right);

    /// <summary>
    /// Subtracts numbers, days or dates, or joins strings with their trailing blanks moved to the end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Usual operator -(Usual left, Usual right) =>
        left.IsPlainLong && right.IsPlainLong ? Narrow(left._bits - right._bits) : Subtract(left, right);

    /// <summary>Multiplies numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Usual operator *(Usual left, Usual right) =>
        left.IsPlainLong && right.IsPlainLong ? Narrow(left._bits * right._bits) : Calculate(left, '*', right);

    /// <summary>Divides numbers. Integers that do not divide evenly give a FLOAT.</summary>
    public static Usual operator /(Usual left, Usual right) => Calculate(left, '/', right);

    /// <summary>The remainder of a division.</summary>
    public static Usual operator %(Usual left, Usual right) => Calculate(left, '%', right);

    /// <summary>
    /// Bitwise AND of integers. With a LOGIC on either side it is logical, which C# needs for <c>&amp;&amp;</c>.
    /// </summary>
    public static Usual operator &(Usual left, Usual right) =>
        left.IsLogic || right.IsLogic ? (bool)left & (bool)right : BitAnd(left, right);

    /// <summary>
    /// Bitwise OR of integers. With a LOGIC on either side it is logical, which C# needs for <c>||</c>.
    /// </summary>
    public static Usual operator |(Usual left, Usual right) =>
        left.IsLogic || right.IsLogic ? (bool)left | (bool)right : BitOr(left, right);

    /// <summary>X#'s _AND, which takes integers only.</summary>
    public static Usual BitAnd(Usual left, Usual right) => Bitwise(left, "&", right, left._bits & right._bits);

    /// <summary>X#'s _OR, which takes integers only.</summary>
    public static Usual BitOr(Usual left, Usual right) => Bitwise(left, "|", right, left._bits | right._bits);

    /// <summary>Shifts an integer left.</summary>
    public static Usual operator <<(Usual value, int count) =>
        value.IsLong ? (Usual)((int)value._bits << count) : Bitwise(value, "<<", count, value._bits << count);

    /// <summary>Shifts an integer right.</summary>
    public static Usual operator >>(Usual value, int count) =>
        value.IsLong ? (Usual)((int)value._bits >> count) : Bitwise(value, ">>", count, value._bits >> count);

    /// <summary>Inverts the bits of an integer.</summary>
    public static Usual operator ~(Usual value) =>
        value.IsInteger ? new Usual(value.Tag.Plain, ~value._bits) : NullOrFail("~", value);

    /// <summary>Logical NOT.</summary>
    public static bool operator !(Usual value) => !(bool)value;

    /// <summary>Whether the value converts to TRUE.</summary>
    public static bool operator true(Usual value) => (bool)value;

    /// <summary>Whether the value converts to FALSE.</summary>
    public static bool operator false(Usual value) => !(bool)value;

    /// <summary>The number itself.</summary>
    public static Usual operator +(Usual value) => value.IsNumeric ? value : NullOrFail("+", value);

    /// <summary>Negates a number.</summary>
    public static Usual operator -(Usual value) => value.Type switch
    {
        __UsualType.Long => (Usual)(-(int)value._bits),
        __UsualType.Int64 => (Usual)(-value._bits),
        __UsualType.Float => Float(-value.RawDouble, value.Tag.Plain),
        __UsualType.Decimal or __UsualType.Currency => Scaled(-value.RawDecimal, value.Type),
        _ => NullOrFail("-", value),
    };

    /// <summary>Adds one, or one day. Unlike +, a 32-bit integer wraps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Usual operator ++(Usual value) =>
        value.IsPlainLong ? (Usual)((int)value._bits + 1) : Step(value, 1);

    /// <summary>Subtracts one, or one day. Unlike -, a 32-bit integer wraps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Usual operator --(Usual value) =>
        value.IsPlainLong ? (Usual)((int)value._bits - 1) : Step(value, -1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Usual Narrow(long value) => new(value == (int)value ? UsualTag.Long : UsualTag.Int64, value);

    private static Usual Step(Usual value, int step) => value.Type switch
    {
        __UsualType.Long => (Usual)((int)value._bits + step),
        __UsualType.Float when step > 0 => (Usual)((VoFloat)value + 1.0),
        __UsualType.Float => (Usual)((VoFloat)value - 1),
        __UsualType.Int64 or __UsualType.Decimal or __UsualType.Currency or __UsualType.Date or __UsualType.DateTime =>
            value + step,
        _ => NullOrFail(step > 0 ? "++" : "--", value),
    };

    private static Usual Bitwise(Usual left, string name, Usual right, long result) =>
        left.IsInteger && right.IsInteger
            ? new Usual(left.IsLong && right.IsLong ? UsualTag.Long : UsualTag.Int64, result)
            : NullOrFail(name, "Bit operators work on integers only", !left.IsInteger, left, right);

    private static Usual Add(Usual left, Usual right)
    {
        if (left._reference is UsualTag { Type: __UsualType.Float } tag && right._reference == tag)
        {
            return Float(left.RawDouble + right.RawDouble, tag.Plain);
        }
        switch (left.Type)
        {
            case __UsualType.String or __UsualType.Symbol:
                return right.Type switch
                {
                    __UsualType.String or __UsualType.Symbol => (string)left + (string)right,
                    __UsualType.Binary => (string)left + right.RawBinary,
                    _ => NullOrFail("+", UsualErrors.NotString, false, left, right),
                };
            case __UsualType.Date or __UsualType.DateTime:
                return AddDays(left, right);
            case __UsualType.Binary when right.IsBinary:
                return left.RawBinary + right.RawBinary;
            case __UsualType.Binary when right.IsString:
                return left.RawBinary + (string)right;
            case __UsualType.Binary:
                return NullOrFail("+", UsualErrors.NotNumeric, false, left, right);
            default:
                return Calculate(left, '+', right);
        }
    }

    private static Usual Subtract(Usual left, Usual right)
    {
        switch (left.Type)
        {
            case __UsualType.String when right.IsString:
                return VoLanguage.StringSubtract(left, right);
            case __UsualType.String when right.IsBinary:
                return VoLanguage.StringSubtract((string?)left._reference, right.RawBinary);
            case __UsualType.String:
                return NullOrFail("-", UsualErrors.NotString, false, left, right);
            case __UsualType.Date or __UsualType.DateTime:
                return SubtractFromDate(left, right);
            default:
                return Calculate(left, '-', right);
        }
    }

    private static Usual AddDays(Usual date, Usual days)
    {
        if (!days.IsInteger && !days.IsFloat)
        {
            return NullOrFail("+", UsualErrors.DateAddition, false, date, days);
        }
        return date.IsDateTime ? (Usual)date.RawDateTime.Add(TimeSpan.FromDays((double)days))
            : days.IsLong ? (Usual)date.RawDate.Add((int)days._bits)
            : (Usual)date.RawDate.Add((double)days);
    }

    private static Usual SubtractFromDate(Usual date, Usual other)
    {
        if (other.IsDate || other.IsDateTime)
        {
            return date.IsDate ? date.RawDate.Subtract((VoDate)other) : (date.RawDateTime - (DateTime)other).Days;
        }
        if (!other.IsInteger && !other.IsFloat)
        {
            return NullOrFail("+", UsualErrors.DateSubtraction, false, date, other);
        }
        int wholeDays = other.IsFloat ? (int)other.RawDouble : (int)other._bits;
        return date.IsDateTime ? (Usual)date.RawDateTime.Subtract(new TimeSpan(wholeDays, 0, 0, 0))
            : other.IsLong ? (Usual)date.RawDate.Subtract(wholeDays)
            : (Usual)date.RawDate.Subtract((double)other);
    }

    /// <summary>The result has the type of the left operand, or of the right one when the left is an integer.</summary>
    private static Usual Calculate(Usual left, char operation, Usual right)
    {
        __UsualType leftType = left.Type, rightType = right.Type;
        if (!IsNumber(leftType) || !IsNumber(rightType))
        {
            bool blameLeft = !IsNumber(leftType);
            string problem = blameLeft ? UsualErrors.Incompatible : UsualErrors.NotNumeric;
            return NullOrFail(operation.ToString(), problem, blameLeft, left, right);
        }
        __UsualType resultType = leftType is __UsualType.Long or __UsualType.Int64 ? rightType : leftType;
        return resultType switch
        {
            __UsualType.Float => CalculateFloat(left, operation, right),
            __UsualType.Decimal or __UsualType.Currency => CalculateDecimal(left, operation, right, resultType),
            _ when leftType == __UsualType.Long && rightType == __UsualType.Long =>
                CalculateLong((int)left._bits, operation, (int)right._bits),
            _ => CalculateInt64(left._bits, operation, right._bits),
        };
    }

    private static Usual CalculateLong(int left, char operation, int right) => operation switch
    {
        '+' => Narrow((long)left + right),
        '-' => Narrow((long)left - right),
        '*' => Narrow((long)left * right),
        '%' => (Usual)(left % right),
        _ => left % right == 0 ? (Usual)(left / right) : Quotient(left, right),
    };

    private static Usual CalculateInt64(long left, char operation, long right) => operation switch
    {
        '+' => (Usual)(left + right),
        '-' => (Usual)(left - right),
        '*' => (Usual)(left * right),
        '%' => (Usual)(left % right),
        _ => left % right == 0 ? (Usual)(left / right) : Quotient(left, right),
    };

    private static Usual Quotient(double left, double right) =>
        Float(left / right, UsualTag.Float(0, (int)RuntimeState.Decimals));

    private static Usual CalculateFloat(Usual left, char operation, Usual right)
    {
        double x = (double)left, y = (double)right;
        double result = operation switch { '+' => x + y, '-' => x - y, '*' => x * y, '/' => x / y, _ => x % y };
        if (!left.IsFloat)
        {
            return Float(result, right.Tag.Plain);
        }
        if (operation == '/' && (double.IsNaN(result) || double.IsInfinity(result)))
        {
            throw new DivideByZeroException();
        }
        if (!right.IsFloat)
        {
            return Float(result, left.Tag.Plain);
        }
        UsualTag a = left.Tag, b = right.Tag;
        int decimals = operation is '+' or '-' ? Math.Max(a.Decimals, b.Decimals) : a.Decimals + b.Decimals;
        return Float(result, UsualTag.Float(Math.Max(a.Digits, b.Digits), decimals));
    }

    private static Usual CalculateDecimal(Usual left, char operation, Usual right, __UsualType type)
    {
        decimal x = left.AsDecimal(), y = right.AsDecimal();
        if (left.IsCurrency && right.IsDecimal && operation is '*' or '%')
        {
            y = new VoCurrency(y).Value;
        }
        decimal result = operation switch { '+' => x + y, '-' => x - y, '*' => x * y, '/' => x / y, _ => x % y };
        return type == __UsualType.Currency ? (Usual)new VoCurrency(result) : Scaled(result, type);
    }

    private decimal AsDecimal() => IsInteger ? _bits : IsFloat ? (decimal)RawDouble : RawDecimal;
}
