using System.Text;

namespace VoRuntime;

/// <summary>
/// A text broken into lines of a given width. A line ends at CR LF, or when it is full. The soft break of a memo editor
/// ends a line only where words are not wrapped.
/// </summary>
internal sealed class MemoLayout(string text, int width, int tabSize, bool wrap)
{
    public const int DefaultTabSize = 4;

    private const int BreakLength = 2;

    private readonly int _tabSize = width > 0 ? Math.Min(tabSize, width) : tabSize;

    private static int MaxWidth => RuntimeState.IsFoxPro ? 8192 : 254;

    private bool HasLines => width > 0 && width <= MaxWidth;

    public static MemoLayout Standard(string? text) => new(text ?? "", RuntimeState.MemoWidth, DefaultTabSize, true);

    public uint CountLines()
    {
        var count = 0u;
        for (var start = 0; width != 0 && width <= MaxWidth && start < text.Length; start = Measure(start).Next)
        {
            count++;
        }

        return count;
    }

    /// <summary>
    /// A line, counted from an offset, which becomes its 1-based position, or 0 if there is no such line. The line
    /// after the last is empty and stands at the end of the text.
    /// </summary>
    public string Line(int number, ref int offset)
    {
        if (!HasLines || text.Length == 0 || StartOf(number, offset) is not { } start)
        {
            offset = number < 1 ? offset : 0;
            return "";
        }

        offset = start + 1;
        return Show(start, Measure(start).End);
    }

    /// <summary>The number of characters before a line and column. A column past its line runs on.</summary>
    public int OffsetOf(int line, int column)
    {
        if (!HasLines || width <= DefaultTabSize || line < 1)
        {
            return 0;
        }

        if (tabSize >= width)
        {
            return new MemoLayout(text, width, width - 1, wrap).OffsetOf(line, column);
        }

        if (StartOf(line, 0) is not { } index)
        {
            return line == CountLines() + 2 ? text.Length : 0;
        }

        if (IsHardBreak(index) || IsSoftBreak(index))
        {
            return IsSoftBreak(index) ? index + BreakLength : index;
        }

        for (var reached = 0; index < text.Length && reached < column;)
        {
            reached = ColumnAfter(index, reached);
            index += reached <= column ? 1 : 0;
        }

        return index;
    }

    /// <summary>The line and column that follow a number of characters; zeros beyond the text.</summary>
    public (int Line, int Column) Locate(int offset)
    {
        if (!HasLines || offset > text.Length)
        {
            return (0, 0);
        }

        var (line, index) = (1, 0);
        while (index < offset && Measure(index).Next is var next && next <= offset)
        {
            (line, index) = (line + 1, next);
        }

        var column = 0;
        for (; index < offset; index++)
        {
            column = IsHardBreak(index) || IsSoftBreak(index) ? column + BreakLength : ColumnAfter(index, column);
        }

        return (line, column);
    }

    private int? StartOf(int line, int start)
    {
        for (; line > 1 && start < text.Length; line--)
        {
            start = Measure(start).Next;
        }

        return line == 1 ? start : null;
    }

    // Where the line that begins at an index ends, and where the next begins. Between them lies a break or one blank.
    private (int End, int Next) Measure(int start)
    {
        var (column, afterLastBlank) = (0, 0);
        for (var index = start; index < text.Length; index++)
        {
            if (IsHardBreak(index) || (!wrap && IsSoftBreak(index)))
            {
                return (index, index + BreakLength);
            }

            if (IsSoftBreak(index))
            {
                index++;
                continue;
            }

            var isBlank = text[index] is ' ' or '\t';
            var next = ColumnAfter(index, column);
            if (width > 0 && next > width)
            {
                return wrap && isBlank ? (column < width ? index + 1 : index, index + 1)
                    : wrap && afterLastBlank > 0 ? (afterLastBlank, afterLastBlank)
                    : (index, index);
            }

            column = next;
            afterLastBlank = isBlank && index > 0 ? index + 1 : afterLastBlank;
        }

        return (text.Length, text.Length);
    }

    // Tabs become blanks, and soft breaks vanish.
    private string Show(int start, int end)
    {
        var line = new StringBuilder(end - start);
        for (var index = start; index < end && line.Length < width; index++)
        {
            if (IsSoftBreak(index))
            {
                index++;
            }
            else if (text[index] == '\t')
            {
                line.Append(' ', Math.Max(ColumnAfter(index, line.Length) - line.Length, 0));
            }
            else
            {
                line.Append(text[index]);
            }
        }

        return line.ToString();
    }

    private int ColumnAfter(int index, int column) =>
        text[index] == '\t' ? column + _tabSize - (column % _tabSize) : column + 1;

    private bool IsHardBreak(int index) => IsBreak(index, '\r');

    private bool IsSoftBreak(int index) => IsBreak(index, (char)VoFunctions.ASC_SOFT_CR);

    private bool IsBreak(int index, char first) =>
        index + 1 < text.Length && text[index] == first && text[index + 1] == '\n';
}
