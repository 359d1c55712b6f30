using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;
using VoRuntime.RDD.Enums;
using VoRuntime.RDD.Support;

namespace VoRuntime.Data.Areas;

/// <summary>Reads the untyped arguments into which the clauses of database commands expand.</summary>
internal static class Clauses
{
    public static string Text(Usual value) => value.IsString || value.IsSymbol ? ((string)value ?? "").Trim() : "";

    public static bool Flag(Usual value, bool otherwise = false) => value.IsNil ? otherwise : (bool)value;

    public static uint Count(Usual value) =>
        value.IsNumeric ? (uint)Math.Max(0, Math.Min(uint.MaxValue, (long)value)) : 0;

    public static ICodeblock? Block(Usual value) => Usual.ToObject(value) as ICodeblock;

    /// <summary>The expression of a block without parameters, where its source is known.</summary>
    public static string SourceOf(ICodeblock? block)
    {
        var source = block?.ToString()?.Trim() ?? "";
        return source.StartsWith("{||", StringComparison.Ordinal) && source[source.Length - 1] == '}'
            ? source.Substring(3, source.Length - 4).Trim()
            : source;
    }

    public static DbScopeInfo Scope(Usual condition, Usual proceed, Usual next, Usual record, Usual rest) =>
        new()
        {
            ForBlock = Block(condition),
            WhileBlock = Block(proceed),
            NextCount = Count(next),
            RecId = record.IsNumeric ? Count(record) : null,
            Rest = Flag(rest),
        };

    /// <summary>A driver given by name or as a chain, of which the last counts. NIL is the default driver.</summary>
    public static Driver DriverOf(Usual driver, Usual inherited = default)
    {
        var layers = (driver.IsArray ? Items(driver) : [driver]).Concat(Items(inherited)).Select(Text).ToList();
        var top = Driver.Named(layers.LastOrDefault());

        // DBFMEMO changes only the memos of the driver below it.
        var below = layers.Count > 1 && top.Name == "DBFMEMO" ? Driver.Named(layers[layers.Count - 2]) : null;
        return below is { IsCompound: true } ? Driver.Named("DBFMEMOCDX") : top;
    }

    public static IEnumerable<Usual> Items(Usual list) =>
        list.IsArray && (VoArray?)list is { } array ? array : Enumerable.Empty<Usual>();

    /// <summary>Field names in capitals, from an array of names or a structure array.</summary>
    public static List<string> Names(Usual list) =>
        [.. Items(list).Select(item => Text(item.IsArray ? Items(item).First() : item).ToUpperInvariant())];

    /// <summary>
    /// The named fields of an area, in the order named. No names mean all fields; unknown names are left out.
    /// </summary>
    public static List<DbfField> Fields(WorkArea area, IReadOnlyCollection<string> names) =>
        names.Count == 0
            ? [.. area.Fields]
            :
            [
                .. names
                    .Select(name => area.FindField(name.Substring(name.IndexOf('>') + 1).Trim()))
                    .OfType<DbfField>(),
            ];

    public static List<DbfField> Structure(Usual structure) => [.. Items(structure).Select(Field)];

    private static DbfField Field(Usual row)
    {
        var cells = Items(row).ToList();
        return
            cells.Count >= DataFunctions.DBS_ALEN
            && cells[0].IsString
            && cells[1].IsString
            && cells[2].IsNumeric
            && cells[3].IsNumeric
            ? DbfField.Define(
                Text(cells[0]),
                Text(cells[1]),
                (int)cells[2],
                (int)cells[3],
                (DBFFieldFlags)Count(cells.ElementAtOrDefault(DataFunctions.DBS_FLAGS - 1))
            )
            : throw DataErrors.Argument(
                Subcodes.EDB_DBSTRUCT,
                "Each row of a structure is {name, type, length, decimals}"
            );
    }
}
