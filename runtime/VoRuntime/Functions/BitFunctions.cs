namespace VoRuntime;

// Splitting, joining and swapping the parts of integers, colours and locale identifiers.
public static partial class VoFunctions
{
    /// <summary>The low byte of a word.</summary>
    public static byte LoByte(ushort wValue) => (byte)wValue;

    /// <summary>The high byte of a word.</summary>
    public static byte HiByte(ushort wValue) => (byte)(wValue >> 8);

    /// <summary>The low word of a double word.</summary>
    public static ushort LoWord(uint dwValue) => (ushort)dwValue;

    /// <summary>The high word of a double word.</summary>
    public static ushort HiWord(uint dwValue) => (ushort)(dwValue >> 16);

    /// <summary>Joins two bytes.</summary>
    public static ushort MakeWord(byte bLow, byte bHigh) => (ushort)((bHigh << 8) | bLow);

    /// <inheritdoc cref="MakeWord"/>
    public static short MakeShort(byte bLow, byte bHigh) => (short)MakeWord(bLow, bHigh);

    /// <summary>Joins two words.</summary>
    public static int MakeLong(ushort wLow, ushort wHigh) => (wHigh << 16) | wLow;

    /// <inheritdoc cref="MakeLong"/>
    public static uint MakeDWord(ushort wLow, ushort wHigh) => (uint)MakeLong(wLow, wHigh);

    /// <summary>Exchanges the two halves of a number.</summary>
    public static byte SwapByte(byte bSwap) => (byte)((bSwap * 0x101) >> 4);

    /// <inheritdoc cref="SwapByte"/>
    public static ushort SwapWord(ushort wSwap) => MakeWord(HiByte(wSwap), LoByte(wSwap));

    /// <inheritdoc cref="SwapByte"/>
    public static short SwapShort(short siSwap) => (short)SwapWord((ushort)siSwap);

    /// <inheritdoc cref="SwapByte"/>
    public static uint SwapDWord(uint dwSwap) => MakeDWord(HiWord(dwSwap), LoWord(dwSwap));

    /// <inheritdoc cref="SwapByte"/>
    public static int SwapLong(int liSwap) => (int)SwapDWord((uint)liSwap);

    /// <inheritdoc cref="SwapByte"/>
    public static int SwapInt(int liSwap) => SwapLong(liSwap);

    /// <inheritdoc cref="SwapByte"/>
    public static ulong SwapQWord(ulong qw) => (qw << 32) | (qw >> 32);

    /// <summary>
    /// Exchanges the two halves of a number; as in X#, the sign of a negative one fills the high half.
    /// </summary>
    public static long SwapInt64(long i64) => (i64 << 32) | (i64 >> 32);

    /// <summary>The Windows colour with these parts.</summary>
    public static uint RGB(byte bRed, byte bGreen, byte bBlue) => MakeDWord(MakeWord(bRed, bGreen), bBlue);

    /// <inheritdoc cref="RGB"/>
    public static int PaletteRGB(Usual bR, Usual bG, byte bB) => (int)RGB((byte)bR, (byte)bG, bB);

    /// <summary>The red part of a colour.</summary>
    public static byte GetRValue(uint rgb) => (byte)rgb;

    /// <summary>The green part of a colour.</summary>
    public static byte GetGValue(uint rgb) => (byte)(rgb >> 8);

    /// <summary>The blue part of a colour.</summary>
    public static byte GetBValue(uint rgb) => (byte)(rgb >> 16);

    /// <summary>The print colour with these parts.</summary>
    public static uint CMYK(uint c, uint m, uint y, uint k) =>
        MakeDWord(MakeWord((byte)k, (byte)y), MakeWord((byte)m, (byte)c));

    /// <summary>The cyan part of a print colour.</summary>
    public static byte GetCValue(uint cmyk) => (byte)(cmyk >> 24);

    /// <summary>The magenta part of a print colour.</summary>
    public static byte GetMValue(uint cmyk) => (byte)(cmyk >> 16);

    /// <summary>The yellow part of a print colour.</summary>
    public static byte GetYValue(uint cmyk) => (byte)(cmyk >> 8);

    /// <summary>The black part of a print colour.</summary>
    public static byte GetKValue(uint cmyk) => (byte)cmyk;

    /// <summary>Joins two raster operations. The background goes in the top byte, which a word never reaches.</summary>
    public static uint MAKEROP4(ushort fore, ushort back) => (((uint)back << 8) & 0xFF000000) | fore;

    /// <summary>The Windows language identifier of a language and sublanguage.</summary>
    public static ushort MAKELANGID(ushort p, ushort s) => (ushort)((s << 10) | p);

    /// <summary>The Windows locale identifier of a language and sort order.</summary>
    public static uint MAKELCID(ushort lgid, ushort srtid) => MakeDWord(lgid, srtid);
}
