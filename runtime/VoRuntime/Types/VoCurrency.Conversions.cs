namespace VoRuntime;

public readonly partial struct VoCurrency
{
    /// <summary>A whole amount.</summary>
    public static implicit operator VoCurrency(byte value) => new((decimal)value);

    /// <summary>A whole amount.</summary>
    public static implicit operator VoCurrency(sbyte value) => new((decimal)value);

    /// <summary>A whole amount.</summary>
    public static implicit operator VoCurrency(short value) => new((decimal)value);

    /// <summary>A whole amount.</summary>
    public static implicit operator VoCurrency(ushort value) => new((decimal)value);

    /// <summary>A whole amount.</summary>
    public static implicit operator VoCurrency(int value) => new((decimal)value);

    /// <summary>A whole amount.</summary>
    public static implicit operator VoCurrency(uint value) => new((decimal)value);

    /// <summary>A whole amount.</summary>
    public static implicit operator VoCurrency(long value) => new((decimal)value);

    /// <summary>A whole amount.</summary>
    public static implicit operator VoCurrency(ulong value) => new((decimal)value);

    /// <summary>An amount rounded to four places.</summary>
    public static implicit operator VoCurrency(float value) => new((double)value);

    /// <summary>An amount rounded to four places.</summary>
    public static implicit operator VoCurrency(double value) => new(value);

    /// <summary>An amount rounded to four places.</summary>
    public static implicit operator VoCurrency(decimal value) => new(value);

    /// <summary>An amount rounded to four places.</summary>
    public static implicit operator VoCurrency(VoFloat value) => new(value.Value);

    /// <summary>The amount.</summary>
    public static implicit operator float(VoCurrency value) => (float)value.Value;

    /// <summary>The amount.</summary>
    public static implicit operator double(VoCurrency value) => (double)value.Value;

    /// <summary>The amount.</summary>
    public static implicit operator decimal(VoCurrency value) => value.Value;

    /// <summary>The amount.</summary>
    public static implicit operator VoFloat(VoCurrency value) => new((double)value.Value, -1, 4);

    /// <summary>The whole part, or the rounded amount under /vo11.</summary>
    public static explicit operator byte(VoCurrency value) => (byte)value.ForInteger;

    /// <summary>The whole part, or the rounded amount under /vo11.</summary>
    public static explicit operator sbyte(VoCurrency value) => (sbyte)value.ForInteger;

    /// <summary>The whole part, or the rounded amount under /vo11.</summary>
    public static explicit operator short(VoCurrency value) => (short)value.ForInteger;

    /// <summary>The whole part, or the rounded amount under /vo11.</summary>
    public static explicit operator ushort(VoCurrency value) => (ushort)value.ForInteger;

    /// <summary>The whole part, or the rounded amount under /vo11.</summary>
    public static explicit operator int(VoCurrency value) => (int)value.ForInteger;

    /// <summary>The whole part, or the rounded amount under /vo11.</summary>
    public static explicit operator uint(VoCurrency value) => (uint)value.ForInteger;

    /// <summary>The whole part, or the rounded amount under /vo11.</summary>
    public static explicit operator long(VoCurrency value) => (long)value.ForInteger;

    /// <summary>The whole part, or the rounded amount under /vo11.</summary>
    public static explicit operator ulong(VoCurrency value) => (ulong)value.ForInteger;
}
