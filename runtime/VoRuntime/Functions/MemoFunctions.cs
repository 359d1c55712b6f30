using System.Runtime.CompilerServices;

namespace VoRuntime;

// Text as wrapped lines. The width defaults to 79, tabs to 4, and wrapping at blanks to on.
public static partial class VoFunctions
{
    /// <summary>The number of lines of a text.</summary>
    public static uint MLCount(
        Usual cString = default,
        Usual nLineLength = default,
        Usual nTabsize = default,
        Usual lWrap = default
    ) =>
        LayOut(cString, nLineLength.IsNumeric && (int)nLineLength == -1 ? default : nLineLength, nTabsize, lWrap)
            .CountLines();

    /// <summary>The number of lines of a text at the default width.</summary>
    public static uint MemLines(string? cString) => MemoLayout.Standard(cString).CountLines();

    /// <inheritdoc cref="MemLines"/>
    public static uint MLCount1(string? cString) => MemLines(cString);

    /// <summary>One line of a text, with tabs expanded.</summary>
    public static string MemoLine(
        string? cString,
        uint nLineLength = uint.MaxValue,
        uint nLineNumber = 1,
        uint nTabSize = MemoLayout.DefaultTabSize,
        bool lWrap = true
    )
    {
        var offset = 0;
        var width = nLineLength == uint.MaxValue ? RuntimeState.MemoWidth : (int)nLineLength;
        return new MemoLayout(cString ?? "", width, (int)nTabSize, lWrap).Line((int)nLineNumber, ref offset);
    }

    /// <summary>One line of a text at the default width, without trailing blanks.</summary>
    public static string MLine(string? cString, uint nLine) => MLine(cString, nLine, 0);

    /// <summary>One line, counted from an offset.</summary>
    public static string MLine(string? cString, uint nLine, uint nOffset) => MLine3(cString, nLine, ref nOffset);

    /// <inheritdoc cref="MLine3"/>
    public static string MLine(string? cString, uint nLine, ref uint nOffset) => MLine3(cString, nLine, ref nOffset);

    /// <summary>One line, counted from an offset that then becomes the position of the line.</summary>
    public static string MLine3(string? cString, uint dwLine, ref uint ptrN)
    {
        var offset = (int)ptrN;
        var line = ptrN < SLen(cString) ? MemoLayout.Standard(cString).Line((int)dwLine, ref offset) : "";
        ptrN = (uint)offset;
        return Trim(line);
    }

    /// <summary>The position at which a line starts.</summary>
    public static uint MLPos(
        Usual cText = default,
        Usual nWidth = default,
        Usual nLine = default,
        Usual nTabSize = default,
        Usual lWrap = default
    ) => PositionOfLine(LayOut(cText, nWidth, nTabSize, lWrap), MemoNumber(nLine, 1, 3, nameof(nLine)));

    /// <summary>The position at which a line starts, at the default width.</summary>
    public static uint MLPos2(string? cString, uint dwLine) =>
        PositionOfLine(MemoLayout.Standard(cString), (int)dwLine);

    /// <summary>The number of characters before a line and column.</summary>
    public static uint MLcToPos(
        Usual cText = default,
        Usual nWidth = default,
        Usual nLine = default,
        Usual nCol = default,
        Usual nTabSize = default,
        Usual lWrap = default
    ) =>
        (uint)
            LayOut(cText, nWidth, nTabSize, lWrap)
                .OffsetOf(MemoNumber(nLine, 1, 3, nameof(nLine)), MemoNumber(nCol, 0, 4, nameof(nCol)));

    /// <summary>The line and column of a position, as an array of two numbers.</summary>
    public static VoArray MPosToLc(
        Usual cText = default,
        Usual nWidth = default,
        Usual nPos = default,
        Usual nTabSize = default,
        Usual lWrap = default
    )
    {
        var (line, column) = LayOut(cText, nWidth, nTabSize, lWrap).Locate(MemoNumber(nPos, 0, 3, nameof(nPos)));
        return new VoArray { line, column };
    }

    /// <summary>
    /// Replaces the hard line breaks of a text, by default with semicolons. As in X#, soft breaks stay.
    /// </summary>
    public static string MemoTran(
        Usual cTarget = default,
        Usual cReplaceHardCR = default,
        Usual cReplaceSoftCR = default
    )
    {
        var text = Arguments.String(cTarget, 1, nameof(cTarget));
        var hard = cReplaceHardCR.IsNil ? ";" : Arguments.String(cReplaceHardCR, 2, nameof(cReplaceHardCR));
        return cReplaceSoftCR.IsNil || cReplaceSoftCR.IsString
            ? text.Replace(RuntimeState.Eol, hard)
            : throw Arguments.Wrong(cReplaceSoftCR, 3, nameof(cReplaceSoftCR));
    }

    /// <summary>Turns soft line breaks into hard ones.</summary>
    public static string HardCR(string cString) => cString.Replace((char)ASC_SOFT_CR, '\r');

    private static uint PositionOfLine(MemoLayout layout, int line)
    {
        var position = 0;
        layout.Line(line, ref position);
        return (uint)position;
    }

    private static int MemoNumber(
        Usual value,
        int ifNil,
        uint position,
        string name,
        [CallerMemberName] string function = ""
    ) => value.IsNil ? ifNil : (int)Numeric(value, position, name, function);

    private static MemoLayout LayOut(
        Usual cText,
        Usual nWidth,
        Usual nTabSize,
        Usual lWrap,
        [CallerMemberName] string function = ""
    ) =>
        new(
            cText.IsString ? (string)cText ?? "" : throw Arguments.WrongType(cText, 1, nameof(cText), function),
            MemoNumber(nWidth, RuntimeState.MemoWidth, 2, nameof(nWidth), function),
            MemoNumber(nTabSize, MemoLayout.DefaultTabSize, 4, nameof(nTabSize), function),
            lWrap.IsNil || (lWrap.IsLogic ? (bool)lWrap : throw Arguments.WrongType(lWrap, 5, nameof(lWrap), function))
        );
}
