namespace VoRuntime;

public readonly partial struct VoFloat
{
    /// <summary>A whole number, shown without decimals.</summary>
    public static implicit operator VoFloat(byte value) => new(value, 0);

    /// <summary>A whole number, shown without decimals.</summary>
    public static implicit operator VoFloat(sbyte value) => new(value, 0);

    /// <summary>A whole number, shown without decimals.</summary>
    public static implicit operator VoFloat(short value) => new(value, 0);

    /// <summary>A whole number, shown without decimals.</summary>
    public static implicit operator VoFloat(ushort value) => new(value, 0);

    /// <summary>A whole number, shown without decimals.</summary>
    public static implicit operator VoFloat(int value) => new(value, 0);

    /// <summary>A whole number, shown without decimals.</summary>
    public static implicit operator VoFloat(uint value) => new(value, 0);

    /// <summary>A whole number, shown without decimals.</summary>
    public static implicit operator VoFloat(long value) => new(value, 0);

    /// <summary>A whole number, shown without decimals.</summary>
    public static implicit operator VoFloat(ulong value) => new(value, 0);

    /// <summary>A number shown with the decimals of SetDecimal.</summary>
    public static implicit operator VoFloat(float value) => new(value, RuntimeState.Decimals);

    /// <summary>A number shown with the decimals of SetDecimal.</summary>
    public static implicit operator VoFloat(double value) => new(value, RuntimeState.Decimals);

    /// <summary>A number shown with the decimals of SetDecimal.</summary>
    public static implicit operator VoFloat(decimal value) => new((double)value, RuntimeState.Decimals);

    /// <summary>The number.</summary>
    public static implicit operator float(VoFloat value) => (float)value.Value;

    /// <summary>The number.</summary>
    public static implicit operator double(VoFloat value) => value.Value;

    /// <summary>The number.</summary>
    public static implicit operator decimal(VoFloat value) => (decimal)value.Value;

    /// <summary>The whole part, or the rounded number under /vo11.</summary>
    public static explicit operator byte(VoFloat value) => checked((byte)value.ForInteger);

    /// <summary>The whole part.</summary>
    public static explicit operator sbyte(VoFloat value) => checked((sbyte)value.Value);

    /// <summary>The whole part, or the rounded number under /vo11.</summary>
    public static explicit operator short(VoFloat value) => checked((short)value.ForInteger);

    /// <summary>The whole part, or the rounded number under /vo11.</summary>
    public static explicit operator ushort(VoFloat value) => checked((ushort)value.ForInteger);

    /// <summary>The whole part, or the rounded number under /vo11.</summary>
    public static explicit operator int(VoFloat value) => checked((int)value.ForInteger);

    /// <summary>The whole part, or the rounded number under /vo11.</summary>
    public static explicit operator uint(VoFloat value) => checked((uint)value.ForInteger);

    /// <summary>The whole part, or the rounded number under /vo11.</summary>
    public static explicit operator long(VoFloat value) => checked((long)value.ForInteger);

    /// <summary>The whole part, or the rounded number under /vo11.</summary>
    public static explicit operator ulong(VoFloat value) => checked((ulong)value.ForInteger);
}
