namespace VoRuntime.Data.Databases;

/// <summary>
/// The properties of the objects in a database: the names that programs use, and the numbers in the file.
/// </summary>
internal static class DatabaseProperties
{
    private static readonly (string Name, byte Id)[] Texts =
    [
        ("Path", 1), ("Comment", 7), ("RuleExpression", 9), ("RuleText", 10), ("DefaultValue", 11),
        ("ParameterList", 12), ("RelatedChild", 13), ("InsertTrigger", 14), ("UpdateTrigger", 15),
        ("DeleteTrigger", 16), ("RelatedTable", 18), ("RelatedTag", 19), ("PrimaryKey", 20), ("DataSource", 29),
        ("ConnectName", 32), ("UpdateName", 35), ("SQL", 42), ("Tables", 43), ("DisplayClass", 50),
        ("DisplayClassLibrary", 51), ("InputMask", 54), ("Format", 55), ("Caption", 56), ("ConnectString", 66),
        ("Password", 72), ("UserId", 74), ("DataType", 77), ("Database", 79), ("DBCEventFileName", 86),
    ];

    private static readonly (string Name, byte Id)[] Logics =
    [
        ("IsUnique", 17), ("FetchMemo", 36), ("KeyField", 38), ("ShareConnection", 40), ("SendUpdates", 44),
        ("Updatable", 45), ("Asynchronous", 64), ("BatchMode", 65), ("DispWarnings", 69), ("Prepared", 80),
        ("CompareMemo", 81), ("FetchAsNeeded", 82), ("DBCEvents", 87), ("AllowSimultaneousFetch", 88),
        ("DisconnectRollback", 89),
    ];

    private static readonly (string Name, byte Id)[] Numbers =
    [
        ("Class", 2), ("Version", 24), ("BatchUpdateCount", 28), ("FetchSize", 37), ("MaxRecords", 39),
        ("SourceType", 41), ("UpdateType", 46), ("UseMemoSize", 47), ("WhereType", 48), ("ConnectTimeout", 67),
        ("DispLogin", 68), ("IdleTimeout", 70), ("QueryTimeOut", 71), ("Transactions", 73), ("WaitTime", 75),
        ("TimeStamp", 76), ("PacketSize", 78), ("OfflineRecs", 84), ("OfflineRemRecs", 85),
    ];

    /// <summary>The value of a property, empty if the object lacks it; null if no object can have it.</summary>
    public static Usual? Read(DatabaseObject owner, string name)
    {
        byte[]? Stored((string Name, byte Id)[] kind) =>
            Array.Find(kind, known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Id
                is not 0 and var id
                ? owner.Property(id)
                : null;

        if (Stored(Texts) is { } text)
        {
            return (Usual)owner.Text.Decode(text, 0, text.Length).TrimEnd('\0');
        }

        if (Stored(Logics) is { } logic)
        {
            return (Usual)logic.Any(part => part != 0);
        }

        // A number is one byte or four, the highest first.
        return Stored(Numbers) is { } number
            ? (Usual)number.Aggregate(0, (sum, part) => (sum << 8) | part)
            : default(Usual?);
    }
}
