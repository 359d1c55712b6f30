using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace VoRuntime;

// Cutting, trimming and building strings. Positions start at 1, and a null string mostly stays null.
public static partial class VoFunctions
{
    /// <summary>The length of a string; 0 for null.</summary>
    public static uint SLen(string? cString) => cString is null ? 0 : (uint)cString.Length;

    /// <summary>Removes blanks, but no other white space, from both ends.</summary>
    [return: NotNullIfNotNull(nameof(cString))]
    public static string? AllTrim(string? cString)
    {
        if (cString is null)
        {
            return null;
        }

        // These loops are faster than string.Trim, which serves any set of characters.
        var (start, end) = (0, cString.Length);
        while (start < end && cString[start] == ' ')
        {
            start++;
        }

        while (start < end && cString[end - 1] == ' ')
        {
            end--;
        }

        return cString.Substring(start, end - start);
    }

    /// <summary>Removes leading blanks.</summary>
    [return: NotNullIfNotNull(nameof(cString))]
    public static string? LTrim(string? cString) => cString?.TrimStart(' ');

    /// <summary>Removes trailing blanks.</summary>
    [return: NotNullIfNotNull(nameof(cString))]
    public static string? RTrim(string? cString) => cString?.TrimEnd(' ');

    /// <inheritdoc cref="RTrim"/>
    [return: NotNullIfNotNull(nameof(cString))]
    public static string? Trim(string? cString) => cString?.TrimEnd(' ');

    /// <summary>The first characters of a string, or all of a shorter one.</summary>
    [return: NotNullIfNotNull(nameof(cString))]
    public static string? Left(string? cString, uint dwCount) =>
        cString is null || dwCount >= (uint)cString.Length ? cString : cString.Substring(0, (int)dwCount);

    /// <summary>The last characters of a string, or all of a shorter one.</summary>
    [return: NotNullIfNotNull(nameof(cString))]
    public static string? Right(string? cString, uint dwCount) =>
        cString is null || dwCount >= (uint)cString.Length
            ? cString
            : cString.Substring(cString.Length - (int)dwCount, (int)dwCount);

    /// <summary>
    /// Part of a string. A negative start counts from the end; a missing or negative count takes the rest.
    /// </summary>
    public static string SubStr(Usual cTarget = default, Usual nStart = default, Usual nCount = default)
    {
        var text = Arguments.String(cTarget, 1, nameof(cTarget));
        var start = Arguments.Integer(nStart, 1, 2, nameof(nStart));
        return __SubStr(text, start, Arguments.Integer(nCount, -1, 3, nameof(nCount)));
    }

    /// <inheritdoc cref="SubStr"/>
    public static string SubS(Usual cTarget = default, Usual nStart = default, Usual nCount = default) =>
        SubStr(cTarget, nStart, nCount);

    /// <summary>The rest of a string from a position.</summary>
    [return: NotNullIfNotNull(nameof(cTarget))]
    public static string? SubStr2(string? cTarget, uint dwStart) => __SubStr(cTarget, (int)dwStart, -1);

    /// <summary>A number of characters from a position.</summary>
    [return: NotNullIfNotNull(nameof(cTarget))]
    public static string? SubStr3(string? cTarget, uint dwStart, uint dwLen) =>
        __SubStr(cTarget, (int)dwStart, (int)dwLen);

    /// <inheritdoc cref="SubStr"/>
    [return: NotNullIfNotNull(nameof(c))]
    public static string? __SubStr(string? c, int nStart, int nLength)
    {
        if (c is null)
        {
            return null;
        }

        var offset = nStart < 0 ? c.Length + nStart : Math.Max(nStart - 1, 0);
        return (uint)offset < (uint)c.Length
            ? c.Substring(offset, (int)Math.Min((uint)nLength, (uint)(c.Length - offset)))
            : "";
    }

    /// <summary>The character at a position, or an empty string.</summary>
    public static string CharPos(string cString, uint wPosition) =>
        wPosition - 1 < SLen(cString) ? cString[(int)wPosition - 1].ToString() : "";

    /// <summary>Replaces a number of characters at a position with another string.</summary>
    public static string? Stuff(string? cTarget, uint dwStart, uint dwDelete, string? cInsert)
    {
        if (cTarget is null)
        {
            return cInsert;
        }

        var kept = Math.Max(dwStart, 1) - 1;
        var resume = (int)Math.Min(kept + dwDelete, SLen(cTarget));
        return cTarget.Substring(0, Math.Min((int)kept, cTarget.Length)) + cInsert + cTarget.Substring(resume);
    }

    /// <summary>Replaces every occurrence of a string, from occurrence <paramref name="uStart"/> on.</summary>
    public static string StrTran(
        Usual uTarget = default,
        Usual uSearch = default,
        Usual uReplace = default,
        Usual uStart = default
    ) => StrTran(uTarget, uSearch, uReplace, uStart, -1);

    /// <summary>
    /// Replaces up to <paramref name="uCount"/> occurrences of a string; an explicit NIL replaces none.
    /// </summary>
    public static string StrTran(Usual uTarget, Usual uSearch, Usual uReplace, Usual uStart, Usual uCount)
    {
        var text = Arguments.String(uTarget, 1, nameof(uTarget));
        if (string.IsNullOrEmpty(text) || Arguments.String(uSearch, 2, nameof(uSearch)) is not { Length: > 0 } search)
        {
            return text;
        }

        var replacement = uReplace.IsNil ? "" : Arguments.String(uReplace, 3, nameof(uReplace));
        var first = Arguments.Integer(uStart, 1, 4, nameof(uStart));
        var count = Arguments.Integer(uCount, 0, 5, nameof(uCount));
        return first <= 1 && count < 0
            ? text.Replace(search, replacement)
            : ReplaceSome(text, search, replacement, first, count);
    }

    /// <summary>A string of blanks.</summary>
    public static string Space(uint dwSize) => new(' ', (int)dwSize);

    /// <summary>A string of zero characters, to be filled by a read.</summary>
    public static string Buffer(uint dwSize) => new('\0', (int)dwSize);

    /// <summary>A string repeated.</summary>
    public static string Replicate(string? cString, uint dwCount) =>
        cString switch
        {
            null or "" => "",
            { Length: 1 } => new string(cString[0], (int)dwCount),
            _ => new StringBuilder().Insert(0, cString, (int)dwCount).ToString(),
        };

    /// <inheritdoc cref="Replicate"/>
    public static string Repl(string? cString, uint dwCount) => Replicate(cString, dwCount);

    /// <summary>An equal string that is another object.</summary>
    [return: NotNullIfNotNull(nameof(cString))]
    public static string? SClone(string? cString) => cString is null ? null : new string(cString.ToCharArray());

    /// <summary>The characters at odd positions; null for an empty string.</summary>
    public static string? CharOdd(string? cString) => EverySecond(cString, 0);

    /// <summary>The characters at even positions; null for an empty string.</summary>
    public static string? CharEven(string? cString) => EverySecond(cString, 1);

    /// <summary>Follows each character of the first string with one of the second, which repeats as needed.</summary>
    public static string CharMix(string? cOdd, string? cEven) =>
        cOdd is null || cEven is null or ""
            ? ""
            : string.Concat(cOdd.Select((c, i) => $"{c}{cEven[i % cEven.Length]}"));

    /// <summary>The text of a value, cut or filled on the right to a length.</summary>
    public static string PadR(Usual uValue, int nLength, string? cFillChar = " ") =>
        TextToPad(uValue, nLength).PadRight(nLength, FillOf(cFillChar));

    /// <inheritdoc cref="PadR(Usual, int, string)"/>
    public static string PadR(Usual uValue, uint nLength, string? cFillChar = " ") =>
        PadR(uValue, (int)nLength, cFillChar);

    /// <inheritdoc cref="PadR(Usual, int, string)"/>
    public static string Pad(Usual uValue, int nLength, string? cFillChar = " ") => PadR(uValue, nLength, cFillChar);

    /// <inheritdoc cref="PadR(Usual, int, string)"/>
    public static string Pad(Usual uValue, uint nLength, string? cFillChar = " ") =>
        PadR(uValue, (int)nLength, cFillChar);

    /// <summary>The text of a value, filled on the left or cut on the right to a length.</summary>
    public static string PadL(Usual uValue, int nLength, string? cFillChar = " ") =>
        TextToPad(uValue, nLength).PadLeft(nLength, FillOf(cFillChar));

    /// <inheritdoc cref="PadL(Usual, int, string)"/>
    public static string PadL(Usual uValue, uint nLength, string? cFillChar = " ") =>
        PadL(uValue, (int)nLength, cFillChar);

    /// <summary>The text of a value, centred in a length.</summary>
    public static string PadC(Usual uValue, int nLength, string? cFillChar = " ")
    {
        var text = TextToPad(uValue, nLength);
        var fill = FillOf(cFillChar);
        return text.PadLeft((nLength + text.Length) / 2, fill).PadRight(nLength, fill);
    }

    /// <inheritdoc cref="PadC(Usual, int, string)"/>
    public static string PadC(Usual uValue, uint nLength, string? cFillChar = " ") =>
        PadC(uValue, (int)nLength, cFillChar);

    /// <summary>Evaluates a block with the code and position of each character of a string.</summary>
    public static string SEval(
        Usual cString = default,
        Usual cbBlock = default,
        Usual nStart = default,
        Usual nCount = default
    )
    {
        var text = Arguments.String(cString, 1, nameof(cString));
        var block = Usual.ToObject(cbBlock) as Codeblock ?? throw Arguments.Wrong(cbBlock, 2, nameof(cbBlock));
        var start = Arguments.Integer(nStart, 1, 3, nameof(nStart));
        var last = Math.Min(text.Length, start + Arguments.Integer(nCount, text.Length, 4, nameof(nCount)) - 1);
        for (var position = start; position <= last; position++)
        {
            block.Eval((int)text[position - 1], position);
        }

        return text;
    }

    /// <inheritdoc cref="SEval"/>
    public static string SEvalA(
        Usual cString = default,
        Usual cbBlock = default,
        Usual nStart = default,
        Usual nCount = default
    ) => SEval(cString, cbBlock, nStart, nCount);

    private static char FillOf(string? fill) => fill is null or "" ? ' ' : fill[0];

    private static string TextToPad(Usual value, int length)
    {
        var text =
            value.IsString ? (string)value ?? ""
            : value.IsNil ? ""
            : value.IsNumeric ? NTrim(value)
            : value.ToString();
        return text.Length > length ? text.Substring(0, length) : text;
    }

    private static string? EverySecond(string? text, int remainder) =>
        text is null or "" ? null : string.Concat(text.Where((_, i) => i % 2 == remainder));

    private static string ReplaceSome(string text, string search, string replacement, int first, int count)
    {
        var result = new StringBuilder(text.Length);
        var copied = 0;
        var found = text.IndexOf(search, StringComparison.Ordinal);
        for (var occurrence = 1; found >= 0 && count != 0; occurrence++)
        {
            if (occurrence >= first)
            {
                result.Append(text, copied, found - copied).Append(replacement);
                copied = found + search.Length;
                count--;
            }

            found = text.IndexOf(search, found + search.Length, StringComparison.Ordinal);
        }

        return result.Append(text, copied, text.Length - copied).ToString();
    }
}
