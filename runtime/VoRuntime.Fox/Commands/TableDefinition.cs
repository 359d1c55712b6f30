using System.Text.RegularExpressions;
using static VoRuntime.Data.DataFunctions;

namespace VoRuntime.Fox;

/// <summary>
/// The name and fields in CREATE TABLE or CREATE CURSOR. As in X#, keys, checks and defaults are accepted and have no
/// effect.
/// </summary>
internal sealed class TableDefinition(string name)
{
    private readonly List<(int Position, int Question, int Value)> _counters = [];

    public string Name => name;

    public VoArray Structure { get; } = [];

    public static TableDefinition Parse(string command)
    {
        Match parts = CommandText.Match(
            command,
            $@"^\s*CREA\w*\s+\w+\s*(?<name>{CommandText.NamePattern})(?:\s+NAME\s+{CommandText.NamePattern})?[^(]*?"
                + @"(?:\((?<fields>.*)\)|FROM\s+ARRAY\s+(?<array>.+?))\s*$"
        );
        var table = new TableDefinition(
            parts.Success ? CommandText.Name(parts.Groups["name"].Value) : throw CommandText.Invalid(command)
        );
        if (parts.Groups["array"] is { Success: true } array)
        {
            table.AddRows(DataFunctions.Evaluate(array.Value));
        }
        foreach (string item in CommandText.Items(parts.Groups["fields"].Value))
        {
            table.AddField(item);
        }
        return table;
    }

    /// <summary>Gives the auto-increment fields of the selected table their first values and steps.</summary>
    public void StartCounters() =>
        _counters.ForEach(counter => DataFunctions.DbFieldInfo(counter.Question, counter.Position, counter.Value));

    private void AddField(string text)
    {
        if (CommandText.Match(text, @"^(?:(?:PRIMARY|FOREIGN)\s+KEY\b|(?:UNIQUE|CHECK)\b(?!\s+\w\b))").Success)
        {
            return;
        }
        Match field = CommandText.Match(
            text,
            $@"^(?<name>{CommandText.NamePattern})\s+(?<type>\w+)\s*"
                + @"(?:\(\s*(?<width>\d+)\s*(?:,\s*(?<decimals>\d+)\s*)?\))?(?<options>.*)$"
        );
        if (!field.Success)
        {
            throw CommandText.Invalid(text);
        }
        // What follows these words is an expression, in which NULL means something else.
        string options =
            Regex.Replace(field.Groups["options"].Value, @"(?i)\b(CHECK|DEFAULT)\b.*?(?=\bNOCPTRANS|$)", "");
        bool Has(string pattern) => CommandText.Match(options, pattern).Success;

        Add(
            CommandText.Name(field.Groups["name"].Value),
            field.Groups["type"].Value,
            ((int)VoFunctions.Val(field.Groups["width"].Value), (int)VoFunctions.Val(field.Groups["decimals"].Value)),
            Flags(
                Has(@"\bNULL\b") ? !Has(@"\bNOT\s+NULL\b") : RuntimeState.GetValue<bool>(Set.Null),
                Has(@"\bNOCPTRANS\b"),
                Has(@"\bAUTOINC\b")
            )
        );
        foreach ((string word, int question) in new[] { ("NEXTVALUE", DBS_COUNTER), ("STEP", DBS_STEP) })
        {
            if (CommandText.Match(options, $@"\b{word}\s+(-?\d+)") is { Success: true } number)
            {
                _counters.Add((Structure.Count, question, (int)VoFunctions.Val(number.Groups[1].Value)));
            }
        }
    }

    // The columns are those of AFields, of which the first four are enough.
    private void AddRows(VoArray array)
    {
        int columns = (array as FoxArray)?.Columns is >= 4 and int count ? count : throw CommandText.Invalid("ARRAY");
        for (int start = 0; start < array.Count; start += columns)
        {
            Usual Cell(int column) => column < columns ? array[start + column] : Usual.Nil;

            bool counts = !Cell(17).IsEmpty;
            Add(Cell(0), Cell(1), ((int)Cell(2), (int)Cell(3)), Flags((bool)Cell(4), (bool)Cell(5), counts));
            if (counts)
            {
                _counters.Add((Structure.Count, DBS_COUNTER, (int)Cell(16)));
                _counters.Add((Structure.Count, DBS_STEP, (int)Cell(17)));
            }
        }
    }

    private static string Flags(bool isNullable, bool isBinary, bool counts) =>
        (isNullable ? "0" : "") + (isBinary ? "B" : "") + (counts ? "+" : "");

    private void Add(string fieldName, string typeName, (int Width, int Decimals) size, string flags)
    {
        char type = FieldTypes.LetterOf(typeName);
        int width = FieldTypes.FixedWidth(type) is > 0 and int given ? given : Math.Max(1, size.Width);
        Usual[] row = [fieldName, flags.Length > 0 ? $"{type}:{flags}" : $"{type}", width, size.Decimals];
        Structure.Add(new VoArray(row.AsEnumerable()));
    }
}
