namespace VoRuntime;

// Searching strings. Positions start at 1; 0 means not found, and an empty string is never found.
public static partial class VoFunctions
{
    /// <summary>The position of the first occurrence of a string.</summary>
    public static uint At(string? cSearch, string? cTarget) => Find(cSearch, cTarget, 0, StringComparison.Ordinal);

    /// <inheritdoc cref="At"/>
    public static uint At2(string? cSearch, string? cTarget) => At(cSearch, cTarget);

    /// <summary>The position of the first occurrence after <paramref name="dwOffset"/> characters.</summary>
    public static uint At3(string? cSearch, string? cTarget, uint dwOffset) =>
        Find(cSearch, cTarget, dwOffset, StringComparison.Ordinal);

    /// <summary>The position of the first occurrence, ignoring case.</summary>
    public static uint AtC(string? cSearch, string? cTarget) =>
        Find(cSearch, cTarget, 0, StringComparison.OrdinalIgnoreCase);

    /// <inheritdoc cref="AtC"/>
    public static uint AtC2(string? cSearch, string? cTarget) => AtC(cSearch, cTarget);

    /// <summary>The position of the last occurrence of a string.</summary>
    public static uint RAt(string? cSearch, string? cTarget) =>
        cSearch is null or "" || cTarget is null
            ? 0
            : (uint)(cTarget.LastIndexOf(cSearch, StringComparison.Ordinal) + 1);

    /// <inheritdoc cref="RAt"/>
    public static uint RAt2(string? cSearch, string? cTarget) => RAt(cSearch, cTarget);

    /// <summary>The position of the last occurrence, if that is after <paramref name="dwOffSet"/> characters.</summary>
    public static uint RAt3(string? cSearch, string? cTarget, uint dwOffSet)
    {
        var position = RAt(cSearch, cTarget);
        return position > dwOffSet || dwOffSet > SLen(cTarget) ? position : 0;
    }

    /// <summary>Whether a string occurs in another; the <c>$</c> operator.</summary>
    public static bool Instr(string? cSearch, string? cTarget) => At(cSearch, cTarget) != 0;

    /// <summary>How often a string occurs, without overlaps.</summary>
    public static uint Occurs(string? cSearch, string? cTarget) => Occurs3(cSearch, cTarget, 0);

    /// <inheritdoc cref="Occurs"/>
    public static uint Occurs2(string? cSearch, string? cTarget) => Occurs3(cSearch, cTarget, 0);

    /// <summary>How often a string occurs from a position on.</summary>
    public static uint Occurs3(string? cSearch, string? cTarget, uint dwOffset)
    {
        var count = 0u;
        var position = At3(cSearch, cTarget, Math.Max(dwOffset, 1) - 1);
        for (; position != 0; position = At3(cSearch, cTarget, position - 1 + SLen(cSearch)))
        {
            count++;
        }

        return count;
    }

    /// <summary>The memo line that holds the first occurrence of a string.</summary>
    public static uint ATLine(string? cSearch, string? cTarget)
    {
        var position = At(cSearch, cTarget);
        if (position == 0)
        {
            return 0;
        }

        var before = Left(cTarget, position - 1) ?? "";
        var startsLine = before.Length == 0 || before.EndsWith(CRLF, StringComparison.Ordinal);
        return MemLines(before) + (startsLine ? 1u : 0u);
    }

    /// <inheritdoc cref="ATLine"/>
    public static uint ATLine2(string? cSearch, string? cTarget) => ATLine(cSearch, cTarget);

    /// <summary>The memo line that holds the first occurrence, ignoring case.</summary>
    public static uint ATCLine(string? cSearch, string? cTarget) => ATLine(Upper(cSearch), Upper(cTarget));

    /// <inheritdoc cref="ATCLine"/>
    public static uint ATCLine2(string? cSearch, string? cTarget) => ATCLine(cSearch, cTarget);

    /// <summary>The number of memo lines before the last occurrence; all of them if there is none.</summary>
    public static uint RAtLine(string? cSearch, string? cTarget) =>
        cSearch is null or "" ? 0 : MemLines(Left(cTarget, RAt(cSearch, cTarget) - 1));

    /// <inheritdoc cref="RAtLine"/>
    public static uint RATLine2(string? cSearch, string? cTarget) => RAtLine(cSearch, cTarget);

    /// <summary>Whether a string matches a pattern with <c>*</c> and <c>?</c>, ignoring case.</summary>
    public static bool Like(string? sWildCard, string? sSource) =>
        RuntimeState.IsFoxPro ? _Like(sWildCard, sSource) : _Like(Upper(sWildCard), Upper(sSource));

    /// <summary>
    /// Whether a string matches a pattern. As in X#, a <c>*</c> never backtracks, and a final one needs a character.
    /// </summary>
    public static bool _Like(string? sWildCard, string? sSource)
    {
        var (pattern, text) = (sWildCard ?? "", sSource ?? "");
        var (next, maySkip, isLiteral) = (0, false, false);
        for (var index = 0; index < pattern.Length && next < text.Length; index++)
        {
            var wanted = pattern[index];
            var isLast = index == pattern.Length - 1;
            if (isLiteral || wanted is not ('*' or '?'))
            {
                // After a star, a literal matches its next occurrence.
                var found = text.IndexOf(wanted, next, maySkip ? text.Length - next : 1);
                if (found < 0)
                {
                    return false;
                }

                (next, maySkip, isLiteral) = (found + 1, maySkip && isLiteral, false);
            }
            else if (wanted == '*' && isLast)
            {
                return true;
            }
            else
            {
                // A wildcard takes one character, except a star before a literal or before the character at hand.
                isLiteral = wanted == '*' && pattern[index + 1] == text[next];
                next += isLiteral || (wanted == '*' && pattern[index + 1] is not ('*' or '?')) ? 0 : 1;
                maySkip |= wanted == '*' && !isLiteral;
            }

            if (isLast)
            {
                return next == text.Length;
            }
        }

        return false;
    }

    /// <summary>The four-character Soundex code of a word.</summary>
    public static string SoundEx(string? cString)
    {
        const string GroupOfLetter = "01230120022455012623010202";
        var word = Upper(cString) ?? "";
        var code = Left(word, 1);
        var previous = '0';
        foreach (var letter in word.Skip(1))
        {
            var group = letter is >= 'A' and <= 'Z' ? GroupOfLetter[letter - 'A'] : '0';
            code += group != '0' && group != previous && code.Length < 4 ? group.ToString() : "";
            previous = group;
        }

        return code.PadRight(4, '0');
    }

    private static uint Find(string? search, string? target, uint offset, StringComparison comparison) =>
        search is null or "" || offset >= SLen(target)
            ? 0
            : (uint)(target!.IndexOf(search, (int)offset, comparison) + 1);
}
