namespace VoRuntime;

public readonly partial struct VoDate : IConvertible
{
    /// <inheritdoc/>
    public TypeCode GetTypeCode() => TypeCode.DateTime;

    bool IConvertible.ToBoolean(IFormatProvider? provider) => Convert.ToBoolean(Value, provider);

    char IConvertible.ToChar(IFormatProvider? provider) => Convert.ToChar(Value, provider);

    sbyte IConvertible.ToSByte(IFormatProvider? provider) => Convert.ToSByte(Value, provider);

    byte IConvertible.ToByte(IFormatProvider? provider) => Convert.ToByte(Value, provider);

    short IConvertible.ToInt16(IFormatProvider? provider) => Convert.ToInt16(Value, provider);

    ushort IConvertible.ToUInt16(IFormatProvider? provider) => Convert.ToUInt16(Value, provider);

    int IConvertible.ToInt32(IFormatProvider? provider) => Convert.ToInt32(Value, provider);

    uint IConvertible.ToUInt32(IFormatProvider? provider) => Convert.ToUInt32(Value, provider);

    long IConvertible.ToInt64(IFormatProvider? provider) => Convert.ToInt64(Value, provider);

    ulong IConvertible.ToUInt64(IFormatProvider? provider) => Convert.ToUInt64(Value, provider);

    float IConvertible.ToSingle(IFormatProvider? provider) => Convert.ToSingle(Value, provider);

    double IConvertible.ToDouble(IFormatProvider? provider) => Convert.ToDouble(Value, provider);

    decimal IConvertible.ToDecimal(IFormatProvider? provider) => Convert.ToDecimal(Value, provider);

    DateTime IConvertible.ToDateTime(IFormatProvider? provider) => Convert.ToDateTime(Value, provider);

    object IConvertible.ToType(Type conversionType, IFormatProvider? provider) =>
        conversionType == typeof(VoDate) ? this : Convert.ChangeType(Value, conversionType, provider);
}
