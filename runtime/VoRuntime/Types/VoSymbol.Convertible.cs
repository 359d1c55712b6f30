namespace VoRuntime;

public readonly partial struct VoSymbol : IConvertible
{
    /// <inheritdoc/>
    public TypeCode GetTypeCode() => TypeCode.Object;

    bool IConvertible.ToBoolean(IFormatProvider? provider) => Convert.ToBoolean(ToString(), provider);

    char IConvertible.ToChar(IFormatProvider? provider) => Convert.ToChar(ToString(), provider);

    sbyte IConvertible.ToSByte(IFormatProvider? provider) => Convert.ToSByte(ToString(), provider);

    byte IConvertible.ToByte(IFormatProvider? provider) => Convert.ToByte(ToString(), provider);

    short IConvertible.ToInt16(IFormatProvider? provider) => Convert.ToInt16(ToString(), provider);

    ushort IConvertible.ToUInt16(IFormatProvider? provider) => Convert.ToUInt16(ToString(), provider);

    int IConvertible.ToInt32(IFormatProvider? provider) => Convert.ToInt32(ToString(), provider);

    uint IConvertible.ToUInt32(IFormatProvider? provider) => Convert.ToUInt32(ToString(), provider);

    long IConvertible.ToInt64(IFormatProvider? provider) => Convert.ToInt64(ToString(), provider);

    ulong IConvertible.ToUInt64(IFormatProvider? provider) => Convert.ToUInt64(ToString(), provider);

    float IConvertible.ToSingle(IFormatProvider? provider) => Convert.ToSingle(ToString(), provider);

    double IConvertible.ToDouble(IFormatProvider? provider) => Convert.ToDouble(ToString(), provider);

    decimal IConvertible.ToDecimal(IFormatProvider? provider) => Convert.ToDecimal(ToString(), provider);

    DateTime IConvertible.ToDateTime(IFormatProvider? provider) => Convert.ToDateTime(ToString(), provider);

    string IConvertible.ToString(IFormatProvider? provider) => Convert.ToString(ToString(), provider);

    object IConvertible.ToType(Type conversionType, IFormatProvider? provider) =>
        conversionType == typeof(VoSymbol) ? this : Convert.ChangeType(ToString(), conversionType, provider);
}
