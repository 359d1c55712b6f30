using System.Runtime.CompilerServices;

namespace VoRuntime.Fox;

// Bits of a 32-bit number or a BINARY, in which bit 0 is the lowest of the first byte.
public static partial class FoxFunctions
{
    /// <summary>The bits that all values have.</summary>
    public static int BitAnd(int Arg1, params int[] Arg2) => Arg2.Aggregate(Arg1, (a, b) => a & b);

    /// <inheritdoc cref="BitAnd(int, int[])"/>
    public static VoBinary BitAnd(VoBinary Arg1, params VoBinary[] Arg2) =>
        Arg2.Aggregate(Arg1, (a, b) => Combine(a, b, (x, y) => x & y));

    /// <inheritdoc cref="BitAnd(int, int[])"/>
    public static Usual BitAnd(Usual Arg1, params Usual[] Arg2) =>
        HoldsBytes(Arg1)
            ? (Usual)BitAnd((VoBinary)Arg1, Array.ConvertAll(Arg2, item => (VoBinary)item))
            : (Usual)BitAnd((int)Arg1, Array.ConvertAll(Arg2, item => (int)item));

    /// <summary>The bits that any value has.</summary>
    public static int BitOr(int Arg1, params int[] Arg2) => Arg2.Aggregate(Arg1, (a, b) => a | b);

    /// <inheritdoc cref="BitOr(int, int[])"/>
    public static VoBinary BitOr(VoBinary Arg1, params VoBinary[] Arg2) =>
        Arg2.Aggregate(Arg1, (a, b) => Combine(a, b, (x, y) => x | y));

    /// <inheritdoc cref="BitOr(int, int[])"/>
    public static Usual BitOr(Usual Arg1, params Usual[] Arg2) =>
        HoldsBytes(Arg1)
            ? (Usual)BitOr((VoBinary)Arg1, Array.ConvertAll(Arg2, item => (VoBinary)item))
            : (Usual)BitOr((int)Arg1, Array.ConvertAll(Arg2, item => (int)item));

    /// <summary>The bits that an odd number of the values have.</summary>
    public static int BitXor(int Arg1, params int[] Arg2) => Arg2.Aggregate(Arg1, (a, b) => a ^ b);

    /// <inheritdoc cref="BitXor(int, int[])"/>
    public static VoBinary BitXor(VoBinary Arg1, params VoBinary[] Arg2) =>
        Arg2.Aggregate(Arg1, (a, b) => Combine(a, b, (x, y) => x ^ y));

    /// <inheritdoc cref="BitXor(int, int[])"/>
    public static Usual BitXor(Usual Arg1, params Usual[] Arg2) =>
        HoldsBytes(Arg1)
            ? (Usual)BitXor((VoBinary)Arg1, Array.ConvertAll(Arg2, item => (VoBinary)item))
            : (Usual)BitXor((int)Arg1, Array.ConvertAll(Arg2, item => (int)item));

    /// <summary>Sets a bit, counted from 0.</summary>
    public static int BitSet(int Num, int Bit) => Num | (1 << BitNumber(Bit));

    /// <inheritdoc cref="BitSet(int, int)"/>
    public static Usual BitSet(Usual Arg1, Usual Bit) =>
        HoldsBytes(Arg1) ? (Usual)BitSet((VoBinary)Arg1, (int)Bit) : (Usual)BitSet((int)Arg1, (int)Bit);

    /// <summary>Sets all bits.</summary>
    public static VoBinary BitSet(VoBinary BinString) => BitSet(BinString, 0, BytesOf(BinString).Length * 8);

    /// <inheritdoc cref="BitSet(VoBinary)"/>
    public static VoBinary BitSet(Usual Arg1) => BitSet((VoBinary)Arg1);

    /// <inheritdoc cref="BitSet(int, int)"/>
    public static VoBinary BitSet(VoBinary BinString, int StartBit) =>
        BitSet(BinString, StartBit, Math.Min(1, BytesOf(BinString).Length));

    /// <summary>Sets a run of bits.</summary>
    public static VoBinary BitSet(VoBinary BinString, int StartBit, int BitCount) =>
        ChangeBits(BinString, StartBit, BitCount, (bits, mask) => bits | mask);

    /// <inheritdoc cref="BitSet(VoBinary, int, int)"/>
    public static VoBinary BitSet(Usual BinString, Usual StartBit, Usual BitCount) =>
        BitSet((VoBinary)BinString, (int)StartBit, (int)BitCount);

    /// <summary>Clears a bit, counted from 0.</summary>
    public static int BitClear(int Num, int Bit) => Num & ~(1 << BitNumber(Bit));

    /// <inheritdoc cref="BitClear(int, int)"/>
    public static Usual BitClear(Usual Arg1, Usual Bit) =>
        HoldsBytes(Arg1) ? (Usual)BitClear((VoBinary)Arg1, (int)Bit) : (Usual)BitClear((int)Arg1, (int)Bit);

    /// <summary>Clears all bits.</summary>
    public static VoBinary BitClear(VoBinary BinString) => BitClear(BinString, 0, BytesOf(BinString).Length * 8);

    /// <inheritdoc cref="BitClear(VoBinary)"/>
    public static VoBinary BitClear(Usual Arg1) => BitClear((VoBinary)Arg1);

    /// <inheritdoc cref="BitClear(int, int)"/>
    public static VoBinary BitClear(VoBinary BinString, int StartBit) =>
        BitClear(BinString, StartBit, Math.Min(1, BytesOf(BinString).Length));

    /// <summary>Clears a run of bits.</summary>
    public static VoBinary BitClear(VoBinary BinString, int StartBit, int BitCount) =>
        ChangeBits(BinString, StartBit, BitCount, (bits, mask) => bits & ~mask);

    /// <inheritdoc cref="BitClear(VoBinary, int, int)"/>
    public static VoBinary BitClear(Usual BinString, Usual StartBit, Usual BitCount) =>
        BitClear((VoBinary)BinString, (int)StartBit, (int)BitCount);

    /// <summary>Inverts all bits.</summary>
    public static int BitNot(int nNumericExpression) => ~nNumericExpression;

    /// <inheritdoc cref="BitNot(int)"/>
    public static VoBinary BitNot(VoBinary BinString) => BitNot(BinString, 0, BytesOf(BinString).Length * 8);

    /// <inheritdoc cref="BitNot(int)"/>
    public static Usual BitNot(Usual Arg1) => HoldsBytes(Arg1) ? (Usual)BitNot((VoBinary)Arg1) : (Usual)~(int)Arg1;

    /// <summary>Inverts a run of bits.</summary>
    public static VoBinary BitNot(VoBinary BinString, int StartBit, int BitCount = 1) =>
        ChangeBits(BinString, StartBit, BitCount, (bits, mask) => bits ^ mask);

    /// <summary>Whether a bit is set.</summary>
    public static bool BitTest(int Arg, int Bit) => (Arg & (1 << BitNumber(Bit))) != 0;

    /// <inheritdoc cref="BitTest(int, int)"/>
    public static bool BitTest(VoBinary BinString, int BitNumber) => BitSet(BinString, BitNumber, 1) == BinString;

    /// <inheritdoc cref="BitTest(int, int)"/>
    public static bool BitTest(Usual Arg, Usual Bit) =>
        HoldsBytes(Arg) ? BitTest((VoBinary)Arg, (int)Bit) : BitTest((int)Arg, (int)Bit);

    /// <summary>Shifts left.</summary>
    public static int BitLShift(int Arg, int Bits) => Arg << BitNumber(Bits);

    /// <inheritdoc cref="BitLShift(int, int)"/>
    public static int BitLShift(Usual Arg, Usual Bits) => BitLShift((int)Arg, (int)Bits);

    /// <summary>Shifts right, filling up with zeros.</summary>
    public static int BitRShift(Usual Arg, Usual Bits) => (int)Arg >>> BitNumber((int)Bits);

    private static bool HoldsBytes(Usual value, [CallerMemberName] string function = "") =>
        !value.IsNumeric && (value.IsBinary ? true : throw Arguments.Wrong(value, 1, "Arg1", function));

    private static int BitNumber(int bit, [CallerMemberName] string function = "") =>
        bit is >= 0 and <= 31 ? bit : throw Error.ArgumentError(function, "Bit", "Bits are numbered from 0 to 31");

    private static byte[] BytesOf(VoBinary binary) => binary.Value ?? [];

    private static VoBinary Combine(VoBinary left, VoBinary right, Func<int, int, int> operation)
    {
        (byte[] a, byte[] b) = (BytesOf(left), BytesOf(right));
        var result = new byte[Math.Max(a.Length, b.Length)];
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = (byte)operation(a.ElementAtOrDefault(i), b.ElementAtOrDefault(i));
        }
        return new VoBinary(result);
    }

    private static VoBinary ChangeBits(VoBinary binary, int start, int count, Func<int, int, int> change)
    {
        byte[] bytes = [.. BytesOf(binary)];
        if (count == 0)
        {
            return binary;
        }
        if (start < 0 || count < 0 || (long)start + count > bytes.Length * 8L)
        {
            throw Error.ArgumentError(nameof(ChangeBits), "StartBit", "The BINARY does not have these bits");
        }
        for (int bit = start; bit < start + count; bit++)
        {
            bytes[bit / 8] = (byte)change(bytes[bit / 8], 1 << (bit % 8));
        }
        return new VoBinary(bytes);
    }
}
