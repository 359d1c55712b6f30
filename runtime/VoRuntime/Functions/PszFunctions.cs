using System.Runtime.InteropServices;

namespace VoRuntime;

// Strings in unmanaged memory.
public static unsafe partial class VoFunctions
{
    /// <summary>
    /// A new block with the ANSI bytes of a string and a final zero; free it with <see cref="MemFree"/>.
    /// </summary>
    public static IntPtr String2Mem(string? s) => s is null ? IntPtr.Zero : ZeroTerminated(String2Bytes(s));

    /// <inheritdoc cref="String2Mem"/>
    public static Psz StringAlloc(string? cString) => new(String2Mem(cString));

    /// <summary>The string that a number of ANSI bytes spell, zeros included.</summary>
    public static string Mem2String(IntPtr ptrSource, uint dwCount) =>
        ptrSource == IntPtr.Zero ? "" : RuntimeState.WinEncoding.GetString((byte*)ptrSource, (int)dwCount);

    /// <summary>A new block with the low byte of each character and a final zero.</summary>
    public static Psz __String2MemRaw(string? s) => new(s is null ? IntPtr.Zero : ZeroTerminated(__String2Bytes(s)));

    /// <summary>One character for each of a number of bytes.</summary>
    public static string __Mem2StringRaw(Psz p, uint len) => __Bytes2String(CopyOut(p, len));

    /// <summary>The string up to the first zero.</summary>
    public static string Psz2String(Psz pszString) => pszString.ToString();

    /// <summary>The text of a value, in a new block that lasts until <see cref="MemFree"/>.</summary>
    public static Psz AsPsz(Usual uValue) => new(AsString(uValue));

    /// <inheritdoc cref="AsPsz"/>
    public static Psz _AsPsz(Usual uValue) => AsPsz(uValue);

    /// <summary>A PSZ as a USUAL.</summary>
    public static Usual Psz2Usual(Psz pszString) => pszString;

    /// <summary>The number of bytes before the first zero.</summary>
    public static uint PszLen(Psz pszString) => pszString.Length;

    /// <summary>A PSZ at the same address; as in X#, nothing is copied.</summary>
    public static Psz PszAlloc(Psz pszString) => new(pszString.Address);

    /// <summary>Whether a PSZ is null or holds only white space.</summary>
    public static bool EmptyPSZ(Psz PSZValue) => PSZValue.IsEmpty;

    /// <summary>Whether the first byte is not zero.</summary>
    public static bool Bin2Logic(Psz pszLogical) => _NGet(pszLogical, 0) != 0;

    /// <summary>Changes a to z into A to Z in place.</summary>
    public static Psz __UpperPsz(Psz pszSource) => new(MemUpper(pszSource.Address, pszSource.Length));

    /// <summary>The byte at an offset from 0; 0 for a null PSZ.</summary>
    public static byte _NGet(Psz p, uint dwOffset) => p.Address == IntPtr.Zero ? default : ((byte*)p.Address)[dwOffset];

    /// <summary>Stores a byte at an offset from 0, unless the PSZ is null.</summary>
    public static void _NPut(Psz p, uint dwOffset, byte b)
    {
        if (p.Address != IntPtr.Zero)
        {
            ((byte*)p.Address)[dwOffset] = b;
        }
    }

    /// <inheritdoc cref="Ansi2OemBuff(byte[], byte[], uint)"/>
    public static Psz Ansi2OemBuff(Psz pszTarget, Psz pszSource, uint dwCount) =>
        CopyIn(pszTarget, Ansi2Oem(CopyOut(pszSource, dwCount)));

    /// <inheritdoc cref="Oem2AnsiBuff(byte[], byte[], uint)"/>
    public static Psz Oem2AnsiBuff(Psz pszTarget, Psz pszSource, uint dwCount) =>
        CopyIn(pszTarget, Oem2Ansi(CopyOut(pszSource, dwCount)));

    /// <summary>A new BSTR with the UTF-16 text of a string.</summary>
    public static IntPtr String2W(string? sz) => Marshal.StringToBSTR(sz);

    /// <summary>The UTF-16 string up to the first zero.</summary>
    public static string W2String(IntPtr p) => Marshal.PtrToStringUni(p) ?? "";

    private static IntPtr ZeroTerminated(byte[] bytes) =>
        CopyIn(new Psz(MemAlloc((uint)bytes.Length + 1)), bytes).Address;

    private static Psz CopyIn(Psz target, byte[] bytes)
    {
        Marshal.Copy(bytes, 0, target.Address, bytes.Length);
        return target;
    }

    private static byte[] CopyOut(Psz source, uint count)
    {
        var bytes = new byte[count];
        if (count > 0)
        {
            Marshal.Copy(source.Address, bytes, 0, bytes.Length);
        }

        return bytes;
    }
}
