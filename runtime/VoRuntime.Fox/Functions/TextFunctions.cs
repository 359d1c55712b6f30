using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace VoRuntime.Fox;

// TEXT blocks, lines that start with a backslash, and text merge.
public static partial class FoxFunctions
{
    /// <summary>Whether expressions in text are replaced by their values.</summary>
    public static bool SetTextMerge() => RuntimeState.GetValue<bool>(VoRuntime.Set.TextMerge);

    /// <summary>Turns text merge on or off, and returns the old setting.</summary>
    public static bool SetTextMerge(bool lSet) => RuntimeState.SetValue(VoRuntime.Set.TextMerge, lSet);

    /// <summary>What stands before and after an expression in text.</summary>
    public static string[] SetTextMergeDelimiters() =>
        RuntimeState.GetValue<string[]>(VoRuntime.Set.TextMergeDelimiters);

    /// <summary>Sets what stands before and after an expression in text, and returns the old pair.</summary>
    public static string[] SetTextMergeDelimiters(string cLeft, string cRight) =>
        RuntimeState.SetValue<string[]>(VoRuntime.Set.TextMergeDelimiters, [cLeft, cRight]);

    /// <summary>
    /// Sends text to a new file as well, or with an empty name stops that. Returns whether a file is open.
    /// </summary>
    public static bool SetTextFile(string? cFile)
    {
        if (_TEXT != -1)
        {
            FClose(_TEXT);
        }
        _TEXT = string.IsNullOrEmpty(cFile) ? -1 : FCreate(cFile!);
        return _TEXT != -1;
    }

    /// <summary>The handle of the file that receives text; -1 if there is none.</summary>
    public static long _TEXT = -1;

    /// <summary>Replaces the expressions in a text by their values; if asked for, also those in the values.</summary>
    [NeedsAccessToLocals(false)]
    public static string TextMerge(
        Usual cExpression = default,
        Usual lRecursive = default,
        Usual cLeftDelim = default,
        Usual cRightDelim = default
    )
    {
        string[] marks = SetTextMergeDelimiters();
        (string left, string right) = (EVL(cLeftDelim, marks[0]), EVL(cRightDelim, EVL(cLeftDelim, marks[1])));
        return Regex.Replace((string)cExpression, $"{Regex.Escape(left)}(.*?){Regex.Escape(right)}", expression =>
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            string value = MergedValue(expression.Groups[1].Value);
            return (bool)lRecursive ? TextMerge(value, true, left, right) : value;
        });
    }

    /// <summary>Starts a TEXT block with its clauses.</summary>
    public static bool __TextInit(bool lMerge, bool lNoShow, int nFlags, Usual uPreText)
    {
        t_textClauses = (lMerge, lNoShow, nFlags, uPreText);
        return true;
    }

    /// <summary>A line of a TEXT block, with its end.</summary>
    public static string __TextLine(string cText) => cText + LineEnd;

    /// <summary>Merges and indents the lines of a TEXT block, shows them, and gives the result.</summary>
    [NeedsAccessToLocals(false)]
    public static string __TextEnd(string cString)
    {
        (bool merges, bool isHidden, int flags, Usual pretext) = t_textClauses;
        string[] lines = Regex.Split(Regex.Replace(cString, @"\r?\n\z", ""), @"\r?\n");
        string text = string.Concat(
            lines.Select(line => Indented(merges ? TextMerge(line) : line, EVL(pretext, _PRETEXT)) + LineEnd)
        );
        if (!isHidden)
        {
            Array.ForEach(Regex.Split(text, LineEnd), line => VoFunctions.QOut(line));
        }
        if (_TEXT != -1 && (flags & 1) == 0)
        {
            FWrite(_TEXT, text);
        }
        return text;
    }

    /// <summary>Shows the text after one backslash, which starts a line, or after two.</summary>
    [NeedsAccessToLocals(false)]
    public static void __TextOut(string cText, bool lNewLine)
    {
        string text = SetTextMerge() ? TextMerge(cText) : cText;
        if (lNewLine)
        {
            VoFunctions.QOut();
        }
        VoFunctions.QQOut(text);
        if (_TEXT != -1)
        {
            FWrite(_TEXT, lNewLine && FSeek(_TEXT, 0, 1) > 0 ? LineEnd + text : text);
        }
    }

    private const string LineEnd = "\r\n";

    [ThreadStatic]
    private static (bool Merges, bool IsHidden, int Flags, Usual Pretext) t_textClauses;

    // As in X#, a faulty expression shows in the text rather than raising an error.
    private static string MergedValue(string expression)
    {
        try
        {
            return VoFunctions.AsString(DataFunctions.Evaluate(expression));
        }
        catch (Exception failure) when (failure is Error or PropertyNotFoundException)
        {
            return $"** {expression.Trim()} has no value **";
        }
    }

    /// <summary>A text replaces the indentation; in a number, 1 removes blanks from it and 2 tabs.</summary>
    private static string Indented(string line, Usual pretext) =>
        pretext.IsNumeric
            ? ((int)pretext & 3) switch
            {
                1 => line.TrimStart(' '),
                2 => line.TrimStart('\t'),
                3 => line.TrimStart(' ', '\t'),
                _ => line,
            }
        : (string)pretext is { Length: > 0 } prefix ? prefix + line.TrimStart(' ', '\t')
        : line;
}
