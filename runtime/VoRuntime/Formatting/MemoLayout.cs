using System.Text;

namespace VoRuntime;

/// <summary>
/// Breaks a memo into lines of a given width. CR LF ends a line; character 141 with LF is a soft break.
/// </summary>
internal readonly struct MemoLayout(string text, int width, int tabSize, bool wrap)
{
    public const int DefaultTabSize = 4;

    private const int MaxWidth = 254;
    private const char SoftReturn = '\x8D';
    private const char EndOfFile = '\x1A';

    private bool IsValid => width is > 0 and <= MaxWidth;

    public static MemoLayout Standard(string? text) => new(text ?? "", RuntimeState.MemoWidth, DefaultTabSize, true);

    public uint CountLines()
    {
        var count = 0u;
        for (var start = 0; IsValid && NextLine(ref start);)
        {
            count++;
        }

        return count;
    }

    /// <summary>
    /// The text of a line, counted from <paramref name="offset"/>, which becomes the line's position or 0.
    /// </summary>
    public string Line(int number, ref int offset)
    {
        if (text.Length == 0)
        {
            offset = 0;
        }

        if (text.Length == 0 || number <= 0 || !IsValid)
        {
            return "";
        }

        var start = offset;
        if (SkipLines(ref start, number - 1) < number - 1)
        {
            offset = 0;
            return "";
        }

        offset = start + 1;
        var end = start;
        NextLine(ref end);
        var line = new StringBuilder();
        for (var i = start; i < end && line.Length < width; i++)
        {
            if (IsBreak(i))
            {
                i++;
            }
            else if (text[i] == '\t')
            {
                line.Append(' ', Math.Max(0, TabStop(line.Length) - line.Length));
            }
            else
            {
                line.Append(text[i]);
            }
        }

        return line.ToString();
    }

    /// <summary>The line and column of the character after <paramref name="position"/> others.</summary>
    public (int Line, int Column) Locate(int position)
    {
        if (position > text.Length || !IsValid)
        {
            return (0, 0);
        }

        var (line, start, column) = (1, 0, 0);
        for (var next = 0; next < position && NextLine(ref next) && next <= position; line++)
        {
            start = next;
        }

        for (var i = start; i < position; i++)
        {
            column = text[i] == '\t' ? TabStop(column) : column + (IsBreak(i) ? 2 : 1);
        }

        return (line, column);
    }

    /// <summary>The number of characters before a line and column; 0 if there is no such line.</summary>
    public int OffsetOf(int line, int column)
    {
        if (line <= 0 || width <= DefaultTabSize || !IsValid)
        {
            return 0;
        }

        if (tabSize >= width)
        {
            return new MemoLayout(text, width, width - 1, wrap).OffsetOf(line, column);
        }

        var offset = 0;
        if (SkipLines(ref offset, line - 1) < line - 2)
        {
            return 0;
        }

        if (IsBreak(offset))
        {
            return text[offset] == SoftReturn ? offset + 2 : offset;
        }

        for (var reached = 0; reached < column && offset < text.Length && text[offset] != EndOfFile;)
        {
            reached = text[offset] == '\t' ? TabStop(reached) : reached + 1;
            offset += reached <= column ? 1 : 0;
        }

        return offset;
    }

    private int SkipLines(ref int start, int count)
    {
        var skipped = 0;
        while (skipped < count && NextLine(ref start))
        {
            skipped++;
        }

        return skipped;
    }

    private bool NextLine(ref int start)
    {
        var (end, column, lastBlank) = (start, 0, 0);
        while (end < text.Length && column <= width)
        {
            if (IsBreak(end))
            {
                end += 2;
                if (!wrap || text[end - 2] != SoftReturn)
                {
                    break;
                }

                continue;
            }

            lastBlank = text[end] is ' ' or '\t' ? end : lastBlank;
            column = text[end++] == '\t' ? TabStop(column) : column + 1;
        }

        if (column > width)
        {
            end = wrap && lastBlank > 0 ? lastBlank + 1 : end - 1;
        }

        var moved = end != start;
        start = end;
        return moved;
    }

    private bool IsBreak(int index) =>
        index + 1 < text.Length && text[index + 1] == '\n' && text[index] is '\r' or SoftReturn;

    private int TabStop(int column)
    {
        var size = Math.Min(tabSize, width);
        return column + size - (column % size);
    }
}
