using System.Runtime.CompilerServices;

namespace VoRuntime;

public readonly partial struct Usual : IEquatable<Usual>, IComparable<Usual>, IComparable
{
    private enum Order { Less = -1, Equal, Greater, None }

    /// <summary>Exact equality. Values of unrelated types are an error, except beside NIL.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator ==(Usual left, Usual right) =>
        left.IsPlainLong && right.IsPlainLong ? left._bits == right._bits : AreEqual(left, right, "==");

    /// <summary>
    /// Inequality. Strings follow the prefix rule of SetExact, so this is not always the opposite of ==.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator !=(Usual left, Usual right) =>
        left.IsPlainLong && right.IsPlainLong ? left._bits != right._bits : Differ(left, right, "!=");

    /// <summary>Whether the left value comes first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator <(Usual left, Usual right) =>
        left.IsPlainLong && right.IsPlainLong ? left._bits < right._bits : OrderOf(left, right, "<") == Order.Less;

    /// <summary>Whether the left value comes last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator >(Usual left, Usual right) =>
        left.IsPlainLong && right.IsPlainLong ? left._bits > right._bits : OrderOf(left, right, ">") == Order.Greater;

    /// <summary>Whether the left value comes first or ties.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator <=(Usual left, Usual right) =>
        left.IsPlainLong && right.IsPlainLong
            ? left._bits <= right._bits
            : OrderOf(left, right, "<=") is Order.Less or Order.Equal;

    /// <summary>Whether the left value comes last or ties.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator >=(Usual left, Usual right) =>
        left.IsPlainLong && right.IsPlainLong
            ? left._bits >= right._bits
            : OrderOf(left, right, ">=") is Order.Greater or Order.Equal;

    /// <summary>X#'s single =. With EXACT off, a string equals any string that it starts with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool InexactEquals(Usual left, Usual right) =>
        left.IsPlainLong && right.IsPlainLong ? left._bits == right._bits : Matches(left, right, "=");

    /// <inheritdoc cref="InexactEquals(Usual, Usual)"/>
    public static bool InexactEquals(Usual left, string? right) =>
        left.IsString ? VoLanguage.StringEquals((string?)left._reference, right)
        : left.IsNull || (left.IsNil && !RuntimeState.IsFoxPro) ? false
        : throw UsualErrors.Binary("=", UsualErrors.Incompatible, true, left, right);

    /// <summary>X#'s != and &lt;&gt; on a USUAL: the opposite of the single =.</summary>
    public static bool InexactNotEquals(Usual left, Usual right) =>
        left.IsNil || right.IsNil
            ? left.IsNil != right.IsNil && !left.IsNull && !right.IsNull
            : Differ(left, right, "<>");

    /// <inheritdoc cref="InexactNotEquals(Usual, Usual)"/>
    public static bool InexactNotEquals(Usual left, string? right) =>
        left._reference is string text ? !VoLanguage.StringEquals(text, right)
        : left.IsNull ? false
        : left.IsNil && (left.IsString || !RuntimeState.IsFoxPro) ? true
        : throw UsualErrors.Binary("<>", UsualErrors.Incompatible, true, left, right);

    /// <inheritdoc/>
    public bool Equals(Usual other) => AreEqual(this, other, "Usual.Equals()");

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(new Usual(obj));

    /// <inheritdoc/>
    public override int GetHashCode() => IsLong ? (int)_bits : Value?.GetHashCode() ?? 0;

    /// <summary>
    /// The order that ASort uses without a codeblock: NIL first, unrelated types by their type number.
    /// </summary>
    public int CompareTo(Usual other)
    {
        if (IsPlainLong && other.IsPlainLong)
        {
            return _bits.CompareTo(other._bits);
        }
        __UsualType type = Type, otherType = other.Type;
        if (type == otherType)
        {
            return CompareToSameType(other);
        }
        if (type == __UsualType.Date && otherType == __UsualType.DateTime)
        {
            return RawDate.CompareTo((VoDate)other);
        }
        if ((IsNumeric || IsDate) && (other.IsNumeric || other.IsDate))
        {
            Usual x = IsDate ? (Usual)(int)RawDate : this, y = other.IsDate ? (Usual)(int)other.RawDate : other;
            return x.IsFloat || y.IsFloat ? ((double)x).CompareTo((double)y) : x.AsDecimal().CompareTo(y.AsDecimal());
        }
        return AreAddresses(type, otherType) ? _bits.CompareTo(other._bits) : type < otherType ? -1 : 1;
    }

    /// <inheritdoc/>
    public int CompareTo(object? obj) => CompareTo(new Usual(obj));

    private int CompareToSameType(Usual other) => Type switch
    {
        __UsualType.String => RuntimeState.StringCompare((string?)_reference, (string?)other._reference),
        __UsualType.Symbol => RawSymbol.CompareTo(other.RawSymbol),
        __UsualType.Float => RawDouble.CompareTo(other.RawDouble),
        __UsualType.Decimal or __UsualType.Currency => RawDecimal.CompareTo(other.RawDecimal),
        __UsualType.DateTime => RawDateTime.CompareTo(other.RawDateTime),
        __UsualType.Binary => RawBinary.CompareTo(other.RawBinary),
        _ => _reference is UsualTag ? _bits.CompareTo(other._bits) : 0,
    };

    private static bool AreAddresses(__UsualType left, __UsualType right) =>
        left is __UsualType.Ptr or __UsualType.Long or __UsualType.Int64
        && right is __UsualType.Ptr or __UsualType.Long or __UsualType.Int64;

    private static bool Matches(Usual left, Usual right, string name) =>
        left.IsString && right.IsString
            ? VoLanguage.StringEquals((string?)left._reference, (string?)right._reference)
            : AreEqual(left, right, name);

    // .NULL. is neither equal to anything nor different from it.
    private static bool Differ(Usual left, Usual right, string name) =>
        !Matches(left, right, name) && !left.IsNull && !right.IsNull;

    private static bool AreEqual(Usual left, Usual right, string name)
    {
        if (left._reference is string leftText && right._reference is string rightText)
        {
            return leftText == rightText;
        }
        if (left.IsNil || right.IsNil)
        {
            return left.IsNil && right.IsNil;
        }
        switch (left.Type, right.Type)
        {
            case (__UsualType.Symbol, __UsualType.Symbol) or (__UsualType.Date, __UsualType.Date):
            case var (a, b) when AreAddresses(a, b):
                return left._bits == right._bits;
            case (__UsualType.Int64, __UsualType.Float):
                return VoFloat.AreEqual(left._bits, right.RawDouble);
            case var (a, b) when IsNumber(a) && IsNumber(b):
                return OrderOfNumbers(left, right) == Order.Equal;
            case (__UsualType.Logic, not __UsualType.Float) when right.IsLogic || right.IsNumeric:
            case (__UsualType.Long or __UsualType.Int64, __UsualType.Logic):
                return (bool)left == (bool)right;
            case (__UsualType.String, __UsualType.Symbol) or (__UsualType.Symbol, __UsualType.String):
                return (string)left == (string)right;
            case (__UsualType.Date or __UsualType.DateTime, __UsualType.Date or __UsualType.DateTime):
                return OrderOf(left, right, name) == Order.Equal;
            case (__UsualType.Binary, __UsualType.Binary):
                return left.RawBinary == right.RawBinary;
            case (__UsualType.Object or __UsualType.Array or __UsualType.Codeblock, _) when left.Type == right.Type:
                return left._reference == right._reference;
            case (__UsualType.Null, _) or (_, __UsualType.Null):
                return false;
            default:
                throw UsualErrors.Binary(name, UsualErrors.Incompatible, false, left, right);
        }
    }

    private static Order OrderOf(Usual left, Usual right, string name)
    {
        if (left.IsUnset)
        {
            return right.IsUnset ? Order.Equal : Order.None;
        }
        switch (left.Type, right.Type)
        {
            case var (a, b) when AreAddresses(a, b):
                return (Order)left._bits.CompareTo(right._bits);
            case var (a, b) when IsNumber(a):
                return IsNumber(b)
                    ? OrderOfNumbers(left, right)
                    : UnorderedOrFail(name, UsualErrors.NotNumeric, false, left, right);
            case (__UsualType.String, __UsualType.String) or (__UsualType.Symbol, __UsualType.Symbol):
                return (Order)Math.Sign(left.CompareToSameType(right));
            case (__UsualType.Date, __UsualType.Date or __UsualType.DateTime):
                return (Order)left.RawDate.CompareTo((VoDate)right);
            case (__UsualType.DateTime, __UsualType.Date or __UsualType.DateTime):
                return (Order)left.RawDateTime.CompareTo((DateTime)right);
            case (__UsualType.Binary, __UsualType.Binary):
                return (Order)Math.Sign(VoBinary.Collate(left.RawBinary, right.RawBinary));
            case (__UsualType.Logic or __UsualType.Object or __UsualType.Array or __UsualType.Codeblock, _):
                return UnorderedOrFail(name, UsualErrors.Incompatible, name != ">", left, right);
            default:
                return UnorderedOrFail(name, UsualErrors.Incompatible, false, left, right);
        }
    }

    /// <summary>The left operand decides: only a FLOAT there brings the tolerance of SetFloatDelta.</summary>
    private static Order OrderOfNumbers(Usual left, Usual right)
    {
        if (left.IsFloat)
        {
            VoFloat x = new(left.RawDouble), y = new((double)right);
            return x < y ? Order.Less : x > y ? Order.Greater : x == y ? Order.Equal : Order.None;
        }
        if (left.IsInteger && right.IsFloat)
        {
            return double.IsNaN(right.RawDouble) ? Order.None : (Order)((double)left._bits).CompareTo(right.RawDouble);
        }
        return (Order)left.AsDecimal().CompareTo(right.AsDecimal());
    }
}
