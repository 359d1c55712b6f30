namespace VoRuntime.Fox;

/// <summary>FoxPro's field types, by their letters and long names.</summary>
internal static class FieldTypes
{
    private const string Letters = "BCDFGILMNQTVWY";

    public static char LetterOf(string name) =>
        name.Trim().ToUpperInvariant() switch
        {
            "BLOB" => 'W',
            "CURRENCY" => 'Y',
            "DATETIME" => 'T',
            "DOUBLE" => 'B',
            "VARBINARY" => 'Q',
            ("CHAR" or "CHARACTER" or "DATE" or "FLOAT" or "GENERAL" or "INT" or "INTEGER" or "LOGICAL" or "MEMO"
                or "NUM" or "NUMERIC" or "VARCHAR") and var word => word[0],
            { Length: 1 } letter when Letters.Contains(letter) => letter[0],
            _ => throw Error.DataTypeError(nameof(FieldTypes), nameof(name), 1, name),
        };

    /// <summary>The width that every field of a type has; 0 if the program chooses it.</summary>
    public static int FixedWidth(char type) =>
        type switch
        {
            'L' => 1,
            'I' or 'G' or 'W' => 4,
            'B' or 'D' or 'T' or 'Y' => 8,
            'M' => 10,
            _ => 0,
        };
}
