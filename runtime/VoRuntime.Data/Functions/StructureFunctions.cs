using VoRuntime.Data.Areas;
using VoRuntime.Data.Transfer;
using VoRuntime.RDD.Support;

namespace VoRuntime.Data;

// Structures, and tables that describe them.
public static partial class DataFunctions
{
    /// <summary>The names in an array of names or a structure array.</summary>
    public static _FieldNames _AllocFieldNames(VoArray aStruct) => new(Clauses.Names(aStruct));

    /// <inheritdoc cref="_AllocFieldNames"/>
    public static _FieldNames __allocNames(VoArray aStruct) => _AllocFieldNames(aStruct);

    /// <summary>In VO, frees a list of names. Here the garbage collector does that.</summary>
    public static void _FreeFieldNames(_FieldNames aNames) => GC.KeepAlive(aNames);

    /// <summary>
    /// The rows of a structure that are named in <paramref name="aFields"/> and, if <paramref name="aList"/> is given,
    /// have its types.
    /// </summary>
    public static VoArray __DBFLEDIT(VoArray aStruct, VoArray? aFields, VoArray? aList)
    {
        var (names, known) = (Clauses.Names(aFields ?? []), Clauses.Names(aStruct));
        return names.Count == 0
            ? aStruct
            : ToArray(
                names
                    .Select(
                        (name, position) =>
                            (Position: position, Row: known.IndexOf(name.Substring(name.IndexOf('>') + 1).Trim()))
                    )
                    .Where(match =>
                        match.Row >= 0
                        && (
                            aList is not { Length: > 0 }
                            || aList[match.Position, DBS_TYPE - 1] == aStruct[match.Row, DBS_TYPE - 1]
                        )
                    )
                    .Select(match => aStruct[match.Row])
            );
    }

    /// <summary>Makes an empty table with the fields of the selected one.</summary>
    public static bool DbCopyStruct(string cTargetFile, VoArray? acStruct = null) =>
        RunOnTable(nameof(DbCopyStruct), source =>
            ScratchArea
                .Create(
                    Driver.Named(null),
                    RequireFileName(cTargetFile, nameof(DbCopyStruct)),
                    RequireFields(source, acStruct ?? [])
                )
                .Dispose()
        );

    /// <summary>Makes a table with a record that describes each field of the selected one.</summary>
    public static bool DbCopyXStruct(string cTargetFile) => RunOnTable(nameof(DbCopyXStruct), source =>
        {
            using var scratch = ScratchArea.Create(
                Driver.Named(null),
                RequireFileName(cTargetFile, nameof(DbCopyXStruct)),
                Clauses.Structure(FieldDescription())
            );
            var target = scratch.Area;
            foreach (var field in source.Fields)
            {
                Usual[] values =
                [
                    field.Name,
                    field.Type.ToString(),
                    field.Length % 256,
                    field.Type == 'C' ? field.Length / 256 : field.Decimals,
                ];
                target.Append(releaseLocks: true);
                for (var i = 0; i < values.Length; i++)
                {
                    target.Put(target.Fields[i], values[i]);
                }
            }
        });

    /// <summary>
    /// The CREATE command: makes and opens a table from one that describes its fields or, without that, an empty such
    /// description.
    /// </summary>
    public static bool _DbCreate(
        Usual cFile1 = default,
        Usual cFile2 = default,
        Usual cDriver = default,
        Usual lNew = default,
        Usual cAlias = default
    )
    {
        if (!Clauses.Flag(lNew))
        {
            DbCloseArea();
        }

        var structure = FieldDescription();
        if (Clauses.Text(cFile2).Length > 0)
        {
            using var scratch = ScratchArea.OpenForReading(Clauses.DriverOf(cDriver), Clauses.Text(cFile2));
            structure = [];
            scratch.Area.ForEach(new DbScopeInfo(), () =>
            {
                structure.Add(ToArray(scratch.Area.Fields.Take(DBS_ALEN).Select(scratch.Area.Get)));
                return true;
            });
        }

        return DbCreate(cFile1, structure, cDriver, Clauses.Flag(lNew), cAlias);
    }

    private static VoArray FieldDescription() =>
        ToArray([
            ToArray(["FIELD_NAME", "C", 10, 0]),
            ToArray(["FIELD_TYPE", "C", 1, 0]),
            ToArray(["FIELD_LEN", "N", 3, 0]),
            ToArray(["FIELD_DEC", "N", 3, 0]),
        ]);
}
