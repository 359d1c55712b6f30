using System.Globalization;

namespace VoRuntime.RDD;

/// <summary>The value of a date field, as <see cref="IRdd.GetValue"/> gives it.</summary>
/// <param name="nYear">The year; 0 for an empty date.</param>
/// <param name="nMonth">The month.</param>
/// <param name="nDay">The day.</param>
public readonly struct DbDate(int nYear, int nMonth, int nDay) : IDate
{
    /// <inheritdoc/>
    public int Year { get; } = nYear;

    /// <inheritdoc/>
    public int Month { get; } = nMonth;

    /// <inheritdoc/>
    public int Day { get; } = nDay;

    /// <inheritdoc/>
    public DateTime Value => new VoDate(Year, Month, Day).Value;

    /// <inheritdoc/>
    public bool IsEmpty => Month == 0;

    /// <summary>The date in the current date format.</summary>
    public override string ToString() => VoFunctions.DToC(new VoDate(Year, Month, Day));
}

/// <summary>The value of a numeric field, as <see cref="IRdd.GetValue"/> gives it.</summary>
/// <param name="val">The number.</param>
/// <param name="len">The width of the field.</param>
/// <param name="dec">The decimals of the field.</param>
public readonly struct DbFloat(double val, int len, int dec) : IFloat, IConvertible
{
    /// <inheritdoc/>
    public double Value { get; } = val;

    /// <inheritdoc/>
    public int Digits { get; } = len;

    /// <inheritdoc/>
    public int Decimals { get; } = dec;

    /// <inheritdoc/>
    public override string ToString() => Value.ToString(CultureInfo.CurrentCulture);

    /// <inheritdoc/>
    public TypeCode GetTypeCode() => TypeCode.Double;

    bool IConvertible.ToBoolean(IFormatProvider? provider) => ((IConvertible)Value).ToBoolean(provider);

    byte IConvertible.ToByte(IFormatProvider? provider) => ((IConvertible)Value).ToByte(provider);

    char IConvertible.ToChar(IFormatProvider? provider) => ((IConvertible)Value).ToChar(provider);

    DateTime IConvertible.ToDateTime(IFormatProvider? provider) => ((IConvertible)Value).ToDateTime(provider);

    decimal IConvertible.ToDecimal(IFormatProvider? provider) => ((IConvertible)Value).ToDecimal(provider);

    double IConvertible.ToDouble(IFormatProvider? provider) => ((IConvertible)Value).ToDouble(provider);

    short IConvertible.ToInt16(IFormatProvider? provider) => ((IConvertible)Value).ToInt16(provider);

    int IConvertible.ToInt32(IFormatProvider? provider) => ((IConvertible)Value).ToInt32(provider);

    long IConvertible.ToInt64(IFormatProvider? provider) => ((IConvertible)Value).ToInt64(provider);

    sbyte IConvertible.ToSByte(IFormatProvider? provider) => ((IConvertible)Value).ToSByte(provider);

    float IConvertible.ToSingle(IFormatProvider? provider) => ((IConvertible)Value).ToSingle(provider);

    string IConvertible.ToString(IFormatProvider? provider) => ((IConvertible)Value).ToString(provider);

    ushort IConvertible.ToUInt16(IFormatProvider? provider) => ((IConvertible)Value).ToUInt16(provider);

    uint IConvertible.ToUInt32(IFormatProvider? provider) => ((IConvertible)Value).ToUInt32(provider);

    ulong IConvertible.ToUInt64(IFormatProvider? provider) => ((IConvertible)Value).ToUInt64(provider);

    object IConvertible.ToType(Type conversionType, IFormatProvider? provider) =>
        ((IConvertible)Value).ToType(conversionType, provider);
}
