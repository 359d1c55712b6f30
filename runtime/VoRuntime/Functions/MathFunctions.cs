namespace VoRuntime;

public static partial class VoFunctions
{
    /// <summary>The absolute value, of the same numeric type.</summary>
    public static Usual Abs(Usual nValue) =>
        nValue switch
        {
            { IsLong: true } => (Usual)Math.Abs((int)nValue),
            { IsInt64: true } => (Usual)Math.Abs((long)nValue),
            { IsFloat: true } => (Usual)AbsFloat((VoFloat)nValue),
            { IsDecimal: true } => (Usual)Math.Abs((decimal)nValue),
            { IsCurrency: true } => (Usual)new VoCurrency(Math.Abs((decimal)nValue)),
            _ => throw Arguments.NotNumeric(nameof(nValue)),
        };

    /// <summary>The absolute value.</summary>
    public static VoFloat AbsFloat(VoFloat fValue) => new(Math.Abs(fValue.Value), fValue.Digits, fValue.Decimals);

    /// <inheritdoc cref="AbsFloat"/>
    public static int AbsInt(int liValue) => Math.Abs(liValue);

    /// <inheritdoc cref="AbsFloat"/>
    public static int AbsLong(int liValue) => Math.Abs(liValue);

    /// <inheritdoc cref="AbsFloat"/>
    public static int AbsShort(short siValue) => Math.Abs(siValue);

    /// <inheritdoc cref="AbsFloat"/>
    public static float AbsReal4(float r4Value) => Math.Abs(r4Value);

    /// <inheritdoc cref="AbsFloat"/>
    public static double AbsReal8(double r8Value) => Math.Abs(r8Value);

    /// <summary>The remainder of a division, with the sign of the dividend.</summary>
    public static int Mod(int nDividend, int nDivisor) => nDividend % nDivisor;

    /// <inheritdoc cref="Mod(int, int)"/>
    public static long Mod(long nDividend, long nDivisor) => nDividend % nDivisor;

    /// <inheritdoc cref="Mod(int, int)"/>
    public static double Mod(double nDividend, double nDivisor) => nDividend % nDivisor;

    /// <inheritdoc cref="Mod(int, int)"/>
    public static Usual Mod(Usual nDividend, Usual nDivisor)
    {
        if (!(nDividend.IsCurrency || nDividend.IsDecimal || (nDividend.IsNumeric && nDivisor.IsNumeric)))
        {
            throw Arguments.NotNumeric(nDividend.IsNumeric ? nameof(nDivisor) : nameof(nDividend));
        }

        if (nDividend.IsCurrency || (nDivisor.IsCurrency && !nDividend.IsDecimal))
        {
            return (VoCurrency)nDividend % (VoCurrency)nDivisor;
        }

        if (nDividend.IsDecimal || nDivisor.IsDecimal)
        {
            return (decimal)nDividend % (decimal)nDivisor;
        }

        if (nDividend.IsFloat || nDivisor.IsFloat)
        {
            return (VoFloat)nDividend % (VoFloat)nDivisor;
        }

        return nDividend.IsLong && nDivisor.IsLong
            ? (Usual)((int)nDividend % (int)nDivisor)
            : (Usual)((long)nDividend % (long)nDivisor);
    }

    /// <summary>The nearest whole number that is not smaller.</summary>
    public static Usual Ceil(Usual nNumber) =>
        ToWhole(nNumber, Math.Ceiling, Math.Ceiling) ?? throw Arguments.NotNumeric(nameof(nNumber));

    /// <summary>The nearest whole number that is not greater.</summary>
    public static Usual Floor(Usual nNum) =>
        ToWhole(nNum, Math.Floor, Math.Floor) ?? throw Arguments.NotNumeric(nameof(nNum));

    /// <summary>The whole part of a number.</summary>
    public static Usual Integer(Usual nValue) =>
        ToWhole(nValue, Math.Truncate, Math.Truncate) ?? throw Arguments.NotNumeric(nameof(nValue));

    /// <summary>The fractional part of a number.</summary>
    public static VoFloat Frac(VoFloat fValue) => fValue - Integer(fValue);

    /// <summary>
    /// Rounds half away from zero. Zero or fewer decimals give an integer where one can hold the result.
    /// </summary>
    public static Usual Round(Usual nNumber, int siDecimals)
    {
        const int MaxDecimals = 15;
        var value = nNumber.IsNumeric ? (double)nNumber : throw Arguments.NotNumeric(nameof(nNumber));
        if (siDecimals <= 0)
        {
            var unit = Math.Pow(10, Math.Min(-(long)siDecimals, MaxDecimals));
            var whole = Math.Round(value / unit, MidpointRounding.AwayFromZero) * unit;
            return AsInteger(whole) ?? new VoFloat(whole, 0);
        }

        // Going through decimal rounds the number that the user sees: 1.005 gives 1.01.
        var decimals = Math.Min(siDecimals, MaxDecimals);
        var rounded = (double)Math.Round((decimal)value, decimals, MidpointRounding.AwayFromZero);
        return nNumber.IsLong ? nNumber
            : nNumber.IsInt64 ? (Usual)(long)rounded
            : new VoFloat(rounded, decimals);
    }

    /// <summary>A FLOAT with another display format; a negative argument is worked out from the number.</summary>
    public static VoFloat FloatFormat(VoFloat fValue, int iLen, int iDec)
    {
        var decimals = iDec < 0 ? fValue.Decimals : iDec;
        var width =
            iLen < 0 ? NumberField.WidthOf(new VoFloat(fValue.Value, fValue.Digits, decimals))
            : iLen > 0 && decimals > 0 ? Math.Max(iLen, decimals + 2)
            : iLen;
        return new VoFloat(fValue.Value, width, decimals);
    }

    /// <summary>A FLOAT with a number of decimals.</summary>
    public static VoFloat MyDalFloatVal(double xd, ushort wDec) => new(xd, wDec);

    /// <summary>A copy of a FLOAT.</summary>
    public static VoFloat FClone(VoFloat o) => o;

    /// <summary>The factorial.</summary>
    public static VoFloat Fact(uint wValue)
    {
        var product = 1.0;
        for (var factor = 2u; factor <= wValue && !double.IsInfinity(product); factor++)
        {
            product *= factor;
        }

        return new VoFloat(product);
    }

    /// <summary>The square root.</summary>
    public static VoFloat SQrt(Usual nNumber) => Math.Sqrt((double)nNumber);

    /// <summary>A number raised to a power.</summary>
    public static VoFloat Pow(Usual nBase, Usual nExponent) => Math.Pow((double)nBase, (double)nExponent);

    /// <summary>The number e raised to a power.</summary>
    public static VoFloat Exp(Usual nExponent) => Math.Exp((double)nExponent);

    /// <summary>The natural logarithm.</summary>
    public static VoFloat LOG(Usual nValue) => Math.Log((double)nValue);

    /// <summary>The logarithm to base 10.</summary>
    public static VoFloat Log10(Usual nValue) => Math.Log10((double)nValue);

    /// <summary>The sine of an angle in radians.</summary>
    public static VoFloat Sin(Usual nNum) => Math.Sin((double)nNum);

    /// <summary>The cosine of an angle in radians.</summary>
    public static VoFloat Cos(Usual nNum) => Math.Cos((double)nNum);

    /// <summary>The tangent of an angle in radians.</summary>
    public static VoFloat Tan(Usual nNum) => Math.Tan((double)nNum);

    /// <summary>What X# calls the cotangent: the same as <see cref="ACot"/>.</summary>
    public static VoFloat Cot(Usual nNum) => ACot(nNum);

    /// <summary>The arc sine.</summary>
    public static VoFloat ASin(Usual nExpression) => Math.Asin((double)nExpression);

    /// <summary>The arc cosine.</summary>
    public static VoFloat ACos(Usual nExpression) => Math.Acos((double)nExpression);

    /// <summary>The arc tangent.</summary>
    public static VoFloat ATan(Usual nNum) => Math.Atan((double)nNum);

    /// <summary>What X# calls the arc cotangent: a right angle plus the arc tangent.</summary>
    public static VoFloat ACot(Usual nNum) => (Math.PI / 2) + Math.Atan((double)nNum);

    /// <summary>The angle of a point.</summary>
    public static VoFloat Atan2(Usual nY, Usual nX) => Math.Atan2((double)nY, (double)nX);

    /// <summary>Degrees as radians.</summary>
    public static double DToR(Usual nExpression) => (double)nExpression / 180 * Math.PI;

    /// <summary>Radians as degrees.</summary>
    public static double RToD(Usual nExpression) => (double)nExpression / Math.PI * 180;

    /// <summary>The next random number from 0 up to 1. Without a seed, every run gives the same sequence.</summary>
    public static VoFloat Rand() => (randomNumbers ??= new Random(100001)).NextDouble();

    /// <summary>Starts a new sequence of random numbers, from the clock unless the seed is positive.</summary>
    public static VoFloat Rand(Usual nSeed)
    {
        randomNumbers = nSeed.IsNumeric && (double)nSeed > 0 ? new Random((int)nSeed) : new Random();
        return Rand();
    }

    private static Random? randomNumbers;

    private static Usual? ToWhole(Usual number, Func<double, double> roundFloat, Func<decimal, decimal> roundDecimal)
    {
        if (number.IsFloat)
        {
            var whole = roundFloat((double)number);
            return AsInteger(whole) ?? (Usual)whole;
        }

        if (number.IsInteger || !number.IsNumeric)
        {
            return number.IsInteger ? number : default(Usual?);
        }

        var exact = roundDecimal((decimal)number);
        return exact is >= int.MinValue and <= int.MaxValue ? (Usual)(int)exact
            : exact is >= long.MinValue and <= long.MaxValue ? (Usual)(long)exact
            : (Usual)exact;
    }

    private static Usual? AsInteger(double whole) =>
        whole switch
        {
            >= int.MinValue and <= int.MaxValue => (Usual)(int)whole,
            >= long.MinValue and <= long.MaxValue => (Usual)(long)whole,
            _ => default(Usual?),
        };
}
