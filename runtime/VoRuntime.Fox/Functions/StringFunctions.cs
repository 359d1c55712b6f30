using System.Text.RegularExpressions;

namespace VoRuntime.Fox;

// Strings. The names that end in C once counted double-byte characters, and are now the same as those without.
public static partial class FoxFunctions
{
    /// <summary>The position of an occurrence of a text, overlapping ones counted; 0 if there is none.</summary>
    public static uint At(string? cSearchExpression, string? cExpressionSearched, uint dwOccurrence = 1) =>
        Position(cSearchExpression, cExpressionSearched, dwOccurrence, StringComparison.Ordinal, fromEnd: false);

    /// <summary>The same as At.</summary>
    public static uint At_C(string? cSearchExpression, string? cExpressionSearched, uint dwOccurrence = 1) =>
        Position(cSearchExpression, cExpressionSearched, dwOccurrence, StringComparison.Ordinal, fromEnd: false);

    /// <summary>As At, ignoring case.</summary>
    public static uint AtC(string? cSearchExpression, string? cExpressionSearched, uint dwOccurrence = 1) =>
        Position(cSearchExpression, cExpressionSearched, dwOccurrence, CaseRule(ignoresCase: true), fromEnd: false);

    /// <summary>The same as AtC.</summary>
    public static uint AtCC(string? cSearchExpression, string? cExpressionSearched, uint dwOccurrence = 1) =>
        Position(cSearchExpression, cExpressionSearched, dwOccurrence, CaseRule(ignoresCase: true), fromEnd: false);

    /// <summary>As At, counting occurrences from the end.</summary>
    public static uint RAt(string? cSearchExpression, string? cExpressionSearched, uint dwOccurrence = 1) =>
        Position(cSearchExpression, cExpressionSearched, dwOccurrence, StringComparison.Ordinal, fromEnd: true);

    /// <summary>The same as RAt.</summary>
    public static uint RAtC(string? cSearchExpression, string? cExpressionSearched, uint dwOccurrence = 1) =>
        Position(cSearchExpression, cExpressionSearched, dwOccurrence, StringComparison.Ordinal, fromEnd: true);

    /// <summary>Removes any of the given texts from both ends; with flag 1 whatever their case.</summary>
    public static string AllTrim(string Expression, int Flags, params string[] TrimChars) =>
        Strip(Expression, Flags, TrimChars, atStart: true, atEnd: true);

    /// <summary>Removes any of the given texts from the start; with flag 1 whatever their case.</summary>
    public static string LTrim(string Expression, int Flags, params string[] TrimChars) =>
        Strip(Expression, Flags, TrimChars, atStart: true, atEnd: false);

    /// <summary>Removes any of the given texts from the end; with flag 1 whatever their case.</summary>
    public static string RTrim(string Expression, int Flags, params string[] TrimChars) =>
        Strip(Expression, Flags, TrimChars, atStart: false, atEnd: true);

    /// <summary>Removes any of the given texts from the end; with flag 1 whatever their case.</summary>
    public static string Trim(string Expression, int Flags, params string[] TrimChars) =>
        Strip(Expression, Flags, TrimChars, atStart: false, atEnd: true);

    /// <summary>
    /// Replaces characters by those at the same place in another list, and drops any that have none. As in X#, it takes
    /// one after the other, so a character can be replaced twice.
    /// </summary>
    public static string ChrTran(string? cSearchIn, string? cSearchFor, string? cReplaceWith)
    {
        (string text, string from, string to) = (cSearchIn ?? "", cSearchFor ?? "", cReplaceWith ?? "");
        for (int i = 0; i < from.Length; i++)
        {
            text = i < to.Length ? text.Replace(from[i], to[i]) : text.Replace(from[i].ToString(), "");
        }
        return text;
    }

    /// <inheritdoc cref="ChrTran"/>
    public static string ChrTranC(string? cSearchIn, string? cSearchFor, string? cReplaceWith) =>
        ChrTran(cSearchIn, cSearchFor, cReplaceWith);

    /// <summary>The same as Left.</summary>
    public static string LeftC(string cExpression, uint nExpression) => VoFunctions.Left(cExpression, nExpression);

    /// <summary>The same as Right.</summary>
    public static string RightC(string cExpression, uint nCharacters) => VoFunctions.Right(cExpression, nCharacters);

    /// <summary>The number of characters.</summary>
    public static uint LenC(string? cExpression) => VoFunctions.SLen(cExpression);

    /// <summary>The same as Like.</summary>
    public static bool LikeC(Usual cExpression1 = default, Usual cExpression2 = default) =>
        VoFunctions.Like(cExpression1, cExpression2);

    /// <summary>The same as SubStr.</summary>
    public static string SubStrC(
        Usual cExpression = default,
        Usual nStartPosition = default,
        Usual nCharactersReturned = default
    ) =>
        VoFunctions.SubStr(cExpression, nStartPosition, nCharactersReturned);

    /// <summary>The same as Stuff.</summary>
    public static string StuffC(
        Usual cExpression = default,
        Usual nStartReplacement = default,
        Usual nCharactersReplaced = default,
        Usual cReplacement = default
    ) =>
        VoFunctions.Stuff(cExpression, nStartReplacement, nCharactersReplaced, cReplacement)!;

    /// <summary>The number of words between blanks, tabs and line feeds.</summary>
    public static int GetWordCount(string? cString) => GetWordCount(cString, WordSeparators);

    /// <summary>The number of words between any of the given characters.</summary>
    public static int GetWordCount(string? cString, string? cDelimiters) => Words(cString, cDelimiters).Length;

    /// <summary>A word between blanks, tabs and line feeds, counted from 1; empty if there is none.</summary>
    public static string GetWordNum(string? cString, int nIndex) => GetWordNum(cString, nIndex, WordSeparators);

    /// <summary>A word between any of the given characters, counted from 1; empty if there is none.</summary>
    public static string GetWordNum(string? cString, int nIndex, string? cDelimiters) =>
        string.IsNullOrEmpty(cDelimiters) ? "" : Words(cString, cDelimiters).ElementAtOrDefault(nIndex - 1) ?? "";

    /// <summary>
    /// The text between two delimiters. Flag 1 ignores case, 2 does without the second one, and 4 includes both.
    /// </summary>
    public static string StrExtract(
        string? cSearchExpression,
        string? cBeginDelim,
        string? cEndDelim = "",
        int nOccurrence = 1,
        int nFlag = 0
    )
    {
        StringComparison comparison = CaseRule(ignoresCase: (nFlag & 1) != 0);
        int open = (int)Position(cBeginDelim, cSearchExpression, (uint)Math.Max(1, nOccurrence), comparison, false) - 1;
        if (open < 0)
        {
            return "";
        }
        (string text, string closer, int start) = (cSearchExpression!, cEndDelim ?? "", open + cBeginDelim!.Length);
        int close = closer.Length == 0 ? -1 : text.IndexOf(closer, start, comparison);
        if (close < 0 && closer.Length > 0 && (nFlag & 2) == 0)
        {
            return "";
        }
        bool includes = (nFlag & 4) != 0;
        int from = includes ? open : start;
        return close < 0 ? text.Substring(from) : text.Substring(from, close - from + (includes ? closer.Length : 0));
    }

    /// <summary>In how many of their four places the SoundEx codes of two texts agree.</summary>
    public static int Difference(string? cExpression1, string? cExpression2) =>
        string.IsNullOrEmpty(cExpression1) || string.IsNullOrEmpty(cExpression2)
            ? 0
            : VoFunctions.SoundEx(cExpression1).Zip(VoFunctions.SoundEx(cExpression2), (a, b) => a == b ? 1 : 0).Sum();

    /// <summary>
    /// An expression in upper case, with dots for -&gt; and around logical operators. Strings stay as they are.
    /// </summary>
    public static string Normalize(string? cExpression) =>
        Regex.Replace(
            cExpression ?? "",
            """(?<text>"[^"]*"?|'[^']*'?|\[[^\]]*\]?)|\.?\b(?<word>AND|OR|NOT)\b\.?|\s*->\s*|\s*=\s*|\w+""",
            part => part.Groups["text"].Success ? part.Value
                : part.Groups["word"].Success ? $".{part.Groups["word"].Value.ToUpperInvariant()}."
                : part.Value.Trim().Replace("->", ".").ToUpperInvariant(),
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );

    /// <summary>The text of any value, as ? prints it.</summary>
    public static string Transform(Usual uValue) => VoFunctions.AsString(uValue);

    private const string WordSeparators = " \t\n";

    private static StringComparison CaseRule(bool ignoresCase) =>
        ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    private static string[] Words(string? text, string? separators) =>
        string.IsNullOrEmpty(text) ? []
        : string.IsNullOrEmpty(separators) ? [text!]
        : text!.Split(separators!.ToCharArray(), StringSplitOptions.RemoveEmptyEntries);

    private static uint Position(
        string? sought,
        string? text,
        uint occurrence,
        StringComparison comparison,
        bool fromEnd
    )
    {
        if (string.IsNullOrEmpty(sought) || string.IsNullOrEmpty(text) || occurrence == 0)
        {
            return 0;
        }
        int found = fromEnd ? text!.Length - sought!.Length + 1 : -1;
        do
        {
            found = !fromEnd ? text!.IndexOf(sought!, found + 1, comparison)
                : found <= 0 ? -1
                : text!.LastIndexOf(sought!, found + sought!.Length - 2, comparison);
        } while (found >= 0 && --occurrence > 0);
        return (uint)(found + 1);
    }

    private static string Strip(string text, int flags, string[]? unwanted, bool atStart, bool atEnd)
    {
        if (text is null)
        {
            return null!;
        }
        (int start, int end) = (0, text.Length);
        StringComparison rule = CaseRule(ignoresCase: flags == 1);
        int LengthAt(bool front) =>
            unwanted?.FirstOrDefault(part =>
                part is { Length: > 0 }
                && part.Length <= end - start
                && text.AsSpan(front ? start : end - part.Length, part.Length).Equals(part.AsSpan(), rule)
            )?.Length ?? 0;

        while (atStart && LengthAt(front: true) is > 0 and int length)
        {
            start += length;
        }
        while (atEnd && LengthAt(front: false) is > 0 and int length)
        {
            end -= length;
        }
        return text.Substring(start, end - start);
    }
}
