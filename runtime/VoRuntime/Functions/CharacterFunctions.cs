using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;

namespace VoRuntime;

// Character codes, classes and letter case.
public static partial class VoFunctions
{
    /// <summary>
    /// The code of the first character in the ANSI or, after <c>SetAnsi(FALSE)</c>, the OEM code page.
    /// </summary>
    public static uint Asc(string? cString) =>
        AscW(cString) is var code and < 128 ? code : CodeOf(cString![0], TextEncoding);

    /// <summary>The code of the first character in the ANSI code page.</summary>
    public static uint AscA(string? cString) =>
        AscW(cString) is var code and < 128 ? code : CodeOf(cString![0], RuntimeState.WinEncoding);

    /// <summary>The Unicode code of the first character; 0 for an empty string.</summary>
    public static uint AscW(string? c) => c is null or "" ? 0u : c[0];

    /// <summary>The character whose code in the ANSI or OEM code page is the low byte of a number.</summary>
    public static string Chr(uint dwCode) =>
        (byte)dwCode < 128 ? AsciiStrings[(byte)dwCode] : TextEncoding.GetString([(byte)dwCode]);

    /// <summary>The character whose code in the ANSI code page is the low byte of a number.</summary>
    public static string ChrA(uint dwCode) => RuntimeState.WinEncoding.GetString([(byte)dwCode]);

    /// <summary>The character with a Unicode code.</summary>
    public static string ChrW(uint dwChar) =>
        dwChar <= char.MaxValue
            ? ((char)dwChar).ToString()
            : throw Error.ArgumentError(nameof(ChrW), nameof(dwChar), "Character codes end at 65535");

    /// <summary>A string in upper case, by the current culture.</summary>
    [return: NotNullIfNotNull(nameof(cString))]
    public static string? Upper(string? cString) => cString?.ToUpper(CultureInfo.CurrentCulture);

    /// <summary>A string in lower case, by the current culture.</summary>
    [return: NotNullIfNotNull(nameof(cString))]
    public static string? Lower(string? cString) => cString?.ToLower(CultureInfo.CurrentCulture);

    /// <summary>Capitalises the first letter of each word and lowers the others.</summary>
    [return: NotNullIfNotNull(nameof(cText))]
    public static string? Proper(string? cText)
    {
        if (cText is null)
        {
            return null;
        }

        var casing = CultureInfo.CurrentCulture.TextInfo;
        var letters = cText.ToCharArray();
        for (var i = 0; i < letters.Length; i++)
        {
            if (char.IsLetterOrDigit(letters[i]))
            {
                letters[i] =
                    i > 0 && char.IsLetterOrDigit(letters[i - 1])
                        ? casing.ToLower(letters[i])
                        : casing.ToUpper(letters[i]);
            }
        }

        return new string(letters);
    }

    /// <summary>Changes a variable to upper case and returns it.</summary>
    public static string UpperA(ref string cString) => cString = Upper(cString);

    /// <summary>Changes a variable to lower case and returns it.</summary>
    public static string LowerA(ref string cString) => cString = Lower(cString);

    /// <summary>Applies <see cref="Proper"/> to a variable and returns it.</summary>
    public static string ProperA(ref string cName) => cName = Proper(cName);

    /// <summary>Whether a string starts with a letter.</summary>
    public static bool IsAlpha(string? pszString) => pszString is { Length: > 0 } && char.IsLetter(pszString, 0);

    /// <summary>Whether a string starts with a letter or digit.</summary>
    public static bool IsAlNum(string? pszString) => pszString is { Length: > 0 } && char.IsLetterOrDigit(pszString, 0);

    /// <inheritdoc cref="IsAlNum"/>
    public static bool IsAlphaNum(string? cSource) => IsAlNum(cSource);

    /// <summary>Whether a string starts with a digit.</summary>
    public static bool IsDigit(string? pszString) => pszString is { Length: > 0 } && char.IsDigit(pszString, 0);

    /// <summary>Whether a string starts with 0 or 1.</summary>
    public static bool IsBDigit(string? pszString) => AscW(pszString) is '0' or '1';

    /// <summary>Whether a string starts with a hexadecimal digit.</summary>
    public static bool IsXDigit(string? pszString) => IsDigit(pszString) || Uri.IsHexDigit((char)AscW(pszString));

    /// <summary>Whether a string starts with a blank, tab, line break or form feed.</summary>
    public static bool IsSpace(string? pszString) => AscW(pszString) is ' ' or (>= '\t' and <= '\r');

    /// <summary>Whether a string starts with an upper-case letter.</summary>
    public static bool IsUpper(string? pszString) => pszString is { Length: > 0 } && char.IsUpper(pszString, 0);

    /// <summary>Whether a string starts with a lower-case letter.</summary>
    public static bool IsLower(string? pszString) => pszString is { Length: > 0 } && char.IsLower(pszString, 0);

    /// <summary>The code page that <c>SetAnsi</c> selects.</summary>
    internal static Encoding TextEncoding => RuntimeState.Ansi ? RuntimeState.WinEncoding : RuntimeState.DosEncoding;

    private static string[] AsciiStrings => Ascii.Strings;

    private static uint CodeOf(char character, Encoding encoding) =>
        encoding.GetBytes([character]).Aggregate(0u, (code, part) => (code << 8) | part);

    // A class of its own, so that the other functions need no static initialiser.
    private static class Ascii
    {
        public static readonly string[] Strings = [.. Enumerable.Range(0, 128).Select(code => ((char)code).ToString())];
    }
}
