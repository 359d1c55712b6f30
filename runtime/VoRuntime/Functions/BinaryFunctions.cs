namespace VoRuntime;

// Numbers as little-endian strings of one character per byte. A string that is too short reads as 0.
public static partial class VoFunctions
{
    /// <summary>The low byte of each character.</summary>
    public static byte[] __String2Bytes(string s) => [.. s.Select(c => (byte)c)];

    /// <summary>One character for each byte.</summary>
    public static string __Bytes2String(byte[] bytes) => new([.. bytes.Select(b => (char)b)]);

    /// <summary>Reads a 16-bit signed integer.</summary>
    public static short Bin2I(string? cSignedInt) => (short)Unpack(cSignedInt, 2);

    /// <summary>Reads a 16-bit unsigned integer.</summary>
    public static ushort Bin2W(string? cUnsignedInt) => (ushort)Unpack(cUnsignedInt, 2);

    /// <summary>Reads a 32-bit signed integer.</summary>
    public static int Bin2L(string? cSignedInt) => (int)Unpack(cSignedInt, 4);

    /// <summary>Reads a 32-bit unsigned integer.</summary>
    public static uint Bin2DW(string? cUnsignedInt) => (uint)Unpack(cUnsignedInt, 4);

    /// <summary>Reads a 64-bit signed integer.</summary>
    public static long Bin2Int64(string? cSignedInt) => Unpack(cSignedInt, 8);

    /// <summary>Reads a pointer.</summary>
    public static IntPtr Bin2Ptr(string? cPointer) =>
        IntPtr.Size == 4 ? new(Bin2L(cPointer)) : new(Bin2Int64(cPointer));

    /// <summary>Reads a 32-bit floating-point number.</summary>
    public static float Bin2Real4(string? cFloat) => BitConverter.ToSingle(BitConverter.GetBytes(Bin2L(cFloat)), 0);

    /// <summary>Reads a 64-bit floating-point number.</summary>
    public static double Bin2Real8(string? cFloat) => BitConverter.Int64BitsToDouble(Bin2Int64(cFloat));

    /// <summary>Reads a date stored as its Julian day number.</summary>
    public static VoDate Bin2Date(string? cString) => (VoDate)Bin2DW(cString);

    /// <summary>Whether the first byte is not zero.</summary>
    public static bool Bin2Logic(string? pszLogical) => AscW(pszLogical) != 0;

    /// <summary>Reads an 80-bit floating-point number, the form in which VO stores a FLOAT.</summary>
    public static VoFloat Bin2F(string cFloat)
    {
        if (cFloat.Length != 10)
        {
            throw new ArgumentException("An 80-bit number takes exactly 10 bytes.", nameof(cFloat));
        }

        var mantissa = (ulong)Unpack(cFloat, 8);
        var head = Bin2W(cFloat.Substring(8));
        var exponent = head & ExtendedSpecial;
        var magnitude =
            exponent == ExtendedSpecial
                ? (mantissa == 0 ? double.PositiveInfinity : double.NaN)
                : mantissa / ExtendedOne * Math.Pow(2, exponent - ExtendedBias);
        return head > ExtendedSpecial ? -magnitude : magnitude;
    }

    /// <summary>Writes a 16-bit signed integer.</summary>
    public static string I2Bin(short siValue) => Pack(siValue, 2);

    /// <summary>Writes a 16-bit unsigned integer.</summary>
    public static string W2Bin(ushort wValue) => Pack(wValue, 2);

    /// <summary>Writes a 32-bit signed integer.</summary>
    public static string L2Bin(int liValue) => Pack(liValue, 4);

    /// <summary>Writes a 32-bit unsigned integer.</summary>
    public static string DW2Bin(uint dwValue) => Pack(dwValue, 4);

    /// <summary>Writes a 64-bit signed integer.</summary>
    public static string I642Bin(long liValue) => Pack(liValue, 8);

    /// <summary>Writes a pointer.</summary>
    public static string Ptr2Bin(IntPtr p) => Pack(p.ToInt64(), IntPtr.Size);

    /// <summary>Writes a 32-bit floating-point number.</summary>
    public static string Real42Bin(float r4Value) => __Bytes2String(BitConverter.GetBytes(r4Value));

    /// <summary>Writes a 64-bit floating-point number.</summary>
    public static string Real82Bin(double r8Value) => Pack(BitConverter.DoubleToInt64Bits(r8Value), 8);

    /// <summary>Writes a date as its Julian day number.</summary>
    public static string Date2Bin(VoDate dValue) => DW2Bin((uint)dValue);

    /// <summary>Writes a logic as the byte 1 or 0.</summary>
    public static string Logic2Bin(bool lValue) => Pack(lValue ? 1 : 0, 1);

    /// <summary>Writes an 80-bit floating-point number. As in X#, one below 1 is not normalised.</summary>
    public static string F2Bin(VoFloat fValue)
    {
        var magnitude = Math.Abs(fValue.Value);
        var sign = fValue.Value < 0 ? 0x8000 : 0;
        if (double.IsNaN(magnitude) || double.IsInfinity(magnitude))
        {
            return Pack(double.IsNaN(magnitude) ? 1 : 0, 8) + Pack(sign | ExtendedSpecial, 2);
        }

        var exponent = Math.Max(0, (int)(BitConverter.DoubleToInt64Bits(magnitude) >> 52) - 1023);
        return Pack((long)(ulong)(magnitude / Math.Pow(2, exponent) * ExtendedOne), 8)
            + Pack(sign | (ExtendedBias + exponent), 2);
    }

    private const int ExtendedBias = 0x3FFF;
    private const int ExtendedSpecial = 0x7FFF;
    private const double ExtendedOne = 1UL << 63;

    private static long Unpack(string? text, int size)
    {
        var value = 0L;
        for (var i = SLen(text) < size ? -1 : size - 1; i >= 0; i--)
        {
            value = (value << 8) | (byte)text![i];
        }

        return value;
    }

    private static string Pack(long value, int size)
    {
        var bytes = new char[size];
        for (var i = 0; i < size; i++)
        {
            bytes[i] = (char)(byte)(value >> (8 * i));
        }

        return new string(bytes);
    }
}
