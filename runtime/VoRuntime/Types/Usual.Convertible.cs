namespace VoRuntime;

public readonly partial struct Usual : IConvertible
{
    /// <inheritdoc/>
    public TypeCode GetTypeCode() => IsCurrency ? TypeCode.Decimal : System.Type.GetTypeCode(SystemType);

    bool IConvertible.ToBoolean(IFormatProvider? provider) => (bool)this;

    char IConvertible.ToChar(IFormatProvider? provider) => Convert.ToChar(ToObject(this), provider);

    sbyte IConvertible.ToSByte(IFormatProvider? provider) => (sbyte)this;

    byte IConvertible.ToByte(IFormatProvider? provider) => (byte)this;

    short IConvertible.ToInt16(IFormatProvider? provider) => (short)this;

    string IConvertible.ToString(IFormatProvider? provider) => ToString();

    ushort IConvertible.ToUInt16(IFormatProvider? provider) => (ushort)this;

    int IConvertible.ToInt32(IFormatProvider? provider) => (int)this;

    uint IConvertible.ToUInt32(IFormatProvider? provider) => (uint)this;

    long IConvertible.ToInt64(IFormatProvider? provider) => (long)this;

    ulong IConvertible.ToUInt64(IFormatProvider? provider) => (ulong)this;

    float IConvertible.ToSingle(IFormatProvider? provider) => (float)this;

    double IConvertible.ToDouble(IFormatProvider? provider) => (double)this;

    decimal IConvertible.ToDecimal(IFormatProvider? provider) => (decimal)this;

    DateTime IConvertible.ToDateTime(IFormatProvider? provider) => ((VoDate)this).Value;

    object IConvertible.ToType(Type conversionType, IFormatProvider? provider) =>
        ToObject(this) switch
        {
            IConvertible value when !conversionType.IsInstanceOfType(value) => value.ToType(conversionType, provider),
            { } value when conversionType == typeof(string) => value.ToString()!,
            var value => value!,
        };
}
