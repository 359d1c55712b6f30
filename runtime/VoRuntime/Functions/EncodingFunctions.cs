using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;

namespace VoRuntime;

// Code pages, hexadecimal and quoted-printable text, and VO's cipher.
public static partial class VoFunctions
{
    /// <summary>The bytes of a string in the ANSI code page.</summary>
    public static byte[] String2Bytes(string? sSource) => RuntimeState.WinEncoding.GetBytes(sSource ?? "");

    /// <summary>The string that the first bytes of a buffer spell in the ANSI code page.</summary>
    public static string Bytes2String(byte[] aBytes, int nBuffLen) =>
        RuntimeState.WinEncoding.GetString(aBytes, 0, nBuffLen);

    /// <summary>Recodes the bytes of a string from the ANSI to the OEM code page.</summary>
    public static string Ansi2Oem(string cAnsiString) =>
        RuntimeState.WinEncoding.GetString(Ansi2Oem(String2Bytes(cAnsiString)));

    /// <summary>Recodes bytes from the ANSI to the OEM code page.</summary>
    public static byte[] Ansi2Oem(byte[] bSource) => Ansi2Oem(bSource, bSource.Length);

    /// <inheritdoc cref="Ansi2Oem(byte[])"/>
    public static byte[] Ansi2Oem(byte[] bSource, int iLen) =>
        Encoding.Convert(RuntimeState.WinEncoding, RuntimeState.DosEncoding, bSource, 0, iLen);

    /// <summary>Recodes from the ANSI to the OEM code page in place.</summary>
    public static string Ansi2OemA(ref string cAnsiString) => cAnsiString = Ansi2Oem(cAnsiString);

    /// <inheritdoc cref="Ansi2OemA(ref string)"/>
    public static void Ansi2OemA(byte[] bSource) => Ansi2Oem(bSource).CopyTo(bSource, 0);

    /// <summary>Recodes bytes from the ANSI to the OEM code page into another buffer.</summary>
    public static byte[] Ansi2OemBuff(byte[] pszTarget, byte[] pszSource, uint dwCount)
    {
        Ansi2Oem(pszSource, (int)dwCount).CopyTo(pszTarget, 0);
        return pszTarget;
    }

    /// <summary>Recodes the bytes of a string from the OEM to the ANSI code page.</summary>
    public static string Oem2Ansi(string cOemString) =>
        RuntimeState.WinEncoding.GetString(Oem2Ansi(String2Bytes(cOemString)));

    /// <summary>Recodes bytes from the OEM to the ANSI code page.</summary>
    public static byte[] Oem2Ansi(byte[] bSource) => Oem2Ansi(bSource, bSource.Length);

    /// <inheritdoc cref="Oem2Ansi(byte[])"/>
    public static byte[] Oem2Ansi(byte[] bSource, int iLen) =>
        Encoding.Convert(RuntimeState.DosEncoding, RuntimeState.WinEncoding, bSource, 0, iLen);

    /// <summary>Recodes from the OEM to the ANSI code page in place.</summary>
    public static string Oem2AnsiA(ref string cOemString) => cOemString = Oem2Ansi(cOemString);

    /// <inheritdoc cref="Oem2AnsiA(ref string)"/>
    public static void Oem2AnsiA(byte[] bSource) => Oem2Ansi(bSource).CopyTo(bSource, 0);

    /// <summary>Recodes bytes from the OEM to the ANSI code page into another buffer.</summary>
    public static byte[] Oem2AnsiBuff(byte[] pszTarget, byte[] pszSource, uint dwCount)
    {
        Oem2Ansi(pszSource, (int)dwCount).CopyTo(pszTarget, 0);
        return pszTarget;
    }

    /// <summary>The character codes of a string in hexadecimal.</summary>
    public static string C2Hex(string cSource) => _C2Hex(cSource, false);

    /// <summary>The character codes of a string in hexadecimal, optionally with blanks between them.</summary>
    public static string _C2Hex(string cSource, bool lAddSpace) =>
        string.Join(lAddSpace ? " " : "", cSource.Select(c => Hex(c, 2)));

    /// <summary>The string that pairs of hexadecimal digits spell; other characters count as 0.</summary>
    public static string Hex2C(string c)
    {
        static int Digit(char digit) => Uri.IsHexDigit(digit) ? Uri.FromHex(digit) : 0;
        return string.Concat(
            Enumerable.Range(0, c.Length / 2).Select(i => Chr((uint)((Digit(c[2 * i]) * 16) + Digit(c[(2 * i) + 1]))))
        );
    }

    /// <summary>A string in quoted-printable form.</summary>
    public static string? QPEncString(string? cIn) =>
        cIn is null
            ? null
            : string.Concat(
                cIn.Select(c => c is '\t' or (>= ' ' and <= '\x7F' and not '=') ? c.ToString() : "=" + Hex(c, 2))
            );

    /// <summary>
    /// Scrambles or unscrambles the ANSI bytes of a string. This is VO's format, not secure encryption.
    /// </summary>
    [return: NotNullIfNotNull(nameof(cSource))]
    public static string? Crypt(string? cSource, string? cKey) =>
        cSource is null || SLen(cKey) < 2
            ? cSource
            : RuntimeState.WinEncoding.GetString(Crypt(String2Bytes(cSource), String2Bytes(cKey)));

    /// <inheritdoc cref="Crypt(string, string)"/>
    [return: NotNullIfNotNull(nameof(cSource))]
    public static string? CryptA(string? cSource, string? cKey) => Crypt(cSource, cKey);

    /// <summary>Scrambles or unscrambles the low bytes of the characters of a string.</summary>
    [return: NotNullIfNotNull(nameof(cSource))]
    public static string? CryptRaw(string? cSource, string? cKey) =>
        cSource is null || SLen(cKey) < 2
            ? cSource
            : __Bytes2String(Crypt(__String2Bytes(cSource), __String2Bytes(cKey!)));

    /// <summary>Scrambles or unscrambles bytes in place. A key of under two bytes changes nothing.</summary>
    public static byte[] Crypt(byte[] bSource, byte[]? bKey)
    {
        if (bKey is { Length: >= 2 })
        {
            CryptCipher.Apply(bSource, bKey);
        }

        return bSource;
    }

    private static string Hex(long value, int digits) =>
        value.ToString("X", CultureInfo.InvariantCulture).PadLeft(digits, '0');
}
