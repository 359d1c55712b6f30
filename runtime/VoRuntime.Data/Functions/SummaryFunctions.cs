using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;
using VoRuntime.Data.Transfer;
using VoRuntime.RDD.Support;
using static VoRuntime.Data.Areas.AreaCall;

namespace VoRuntime.Data;

// Sorting, totalling, joining and updating whole tables.
public static partial class DataFunctions
{
    /// <summary>
    /// Copies the records of a scope to a new table, sorted on fields such as "NAME" or, descending, "NAME/D".
    /// </summary>
    public static bool DbSort(
        Usual cTargetFile = default,
        Usual acFields = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual lNoOpt = default,
        Usual acOutPutFields = default
    ) => RunOnTable(nameof(DbSort), source =>
        {
            var criteria = Clauses.Names(acFields) is { Count: > 0 } names
                ? names
                : throw DataErrors.Argument(Subcodes.EDB_NOFIELDS, "The fields to sort on are missing", nameof(DbSort));
            var fields = RequireFields(source, acOutPutFields);
            using var target = ScratchArea.Create(
                source.Driver,
                RequireFileName(Clauses.Text(cTargetFile), nameof(DbSort)),
                fields
            );
            var scope = Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest);
            TableSorter.Sort(source, new RecordCopier(source, target.Area, AliasesOf(fields)), scope, criteria);
        });

    /// <summary>Appends the records of a scope, sorted, to the table in another area; false on failure.</summary>
    public static bool VoDbSort(
        uint nDest,
        _FieldNames fldNames,
        Usual cbForCondition,
        Usual cbWhileCondition,
        Usual nNext,
        Usual nRecord,
        bool lRest,
        _FieldNames fnSortNames
    ) =>
        Try(nameof(VoDbSort), source =>
            TableSorter.Sort(
                source,
                CopierTo(nDest, source, fldNames),
                Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest),
                fnSortNames.Fields
            )
        );

    /// <summary>
    /// Writes the first record of each run of equal keys to a new table, with the sums of the named fields.
    /// </summary>
    /// <returns>Whether any record was written.</returns>
    public static bool DbTotal(
        Usual cTargetFile = default,
        Usual cbKey = default,
        Usual acFields = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual lNoOpt = default
    )
    {
        var written = 0u;
        return RunOnTable(nameof(DbTotal), source =>
            {
                var key = RequireBlock(cbKey, nameof(DbTotal));
                var summed = Clauses.Items(acFields).Any() ? RequireFields(source, acFields) : [];
                var file = RequireFileName(Clauses.Text(cTargetFile), nameof(DbTotal));
                written = TableTotals.Write(
                    source,
                    file,
                    key,
                    summed,
                    Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest)
                );
            }) && written > 0;
    }

    /// <summary>
    /// Writes a record to a new table for each pair of records, of the selected area and another, that meets a
    /// condition.
    /// </summary>
    public static bool DbJoin(
        Usual cAlias = default,
        Usual cTargetFile = default,
        Usual acFields = default,
        Usual cbForCondition = default,
        Usual lNoOpt = default
    ) => RunOnTable(nameof(DbJoin), first =>
        {
            var second = RequireArea(cAlias, nameof(DbJoin));
            var columns = JoinColumns(first, second, Clauses.Names(acFields));
            var condition = WorkArea.AsOptionalFunction(Clauses.Block(cbForCondition));
            using var scratch = ScratchArea.Create(
                Driver.Named(null),
                RequireFileName(Clauses.Text(cTargetFile), nameof(DbJoin)),
                columns.Select(column => column.Field)
            );
            first.ForEach(new DbScopeInfo(), () => second.ForEach(new DbScopeInfo(), () =>
                {
                    if (condition is null || first.Test(condition))
                    {
                        AppendJoined(scratch.Area, columns);
                    }

                    return true;
                }));
        });

    /// <summary>
    /// For each record of another area, evaluates a block on the record of the selected area that has the same key.
    /// </summary>
    /// <param name="cAlias">The area that holds the changes.</param>
    /// <param name="cbKey">The key, which is evaluated in both areas.</param>
    /// <param name="lRand">Whether to seek each key. Otherwise both areas must be in the order of the key.</param>
    /// <param name="cbReplace">Makes the change.</param>
    public static bool DbUpdate(
        Usual cAlias = default,
        Usual cbKey = default,
        Usual lRand = default,
        Usual cbReplace = default
    ) => RunOnTable(nameof(DbUpdate), target =>
        {
            var source = RequireArea(cAlias, nameof(DbUpdate));
            var (key, replace, seeks) = (
                RequireBlock(cbKey, nameof(DbUpdate)),
                RequireBlock(cbReplace, nameof(DbUpdate)),
                Clauses.Flag(lRand)
            );
            target.GoTop();
            source.ForEach(new DbScopeInfo(), () =>
            {
                var value = source.Evaluate(key);
                while (!seeks && !target.Eof && target.Evaluate(key) < value)
                {
                    target.Skip(1);
                }

                if (seeks ? target.Seek(value, soft: false, last: false) : !target.Eof && target.Evaluate(key) == value)
                {
                    target.Evaluate(replace);
                }

                return true;
            });
        });

    /// <summary>
    /// The structure of a join of the selected area with another, and the source of each of its fields.
    /// </summary>
    public static VoArray __TargetFields(string cAlias, VoArray aFields, out _JoinList list)
    {
        var columns = JoinColumns(
            RequireTable(nameof(__TargetFields)),
            RequireArea(cAlias, nameof(__TargetFields)),
            Clauses.Names(aFields)
        );
        list = new _JoinList(columns.Count);
        columns
            .ConvertAll(column => new _JoinField
            {
                Area = column.Area.Number,
                Pos = (uint)Array.IndexOf(column.Area.Fields, column.Field),
            })
            .CopyTo(list.Fields);
        return ToArray(columns.Select(column => Describe(column.Area, column.Field)));
    }

    /// <summary>Appends a record that is made of fields of the current records of several areas.</summary>
    public static bool DbJoinAppend(uint nSelect, _JoinList list) =>
        OrRaise(nameof(DbJoinAppend), VoDbJoinAppend(nSelect, list));

    /// <inheritdoc cref="DbJoinAppend"/>
    public static bool VoDbJoinAppend(uint nSelect, _JoinList struList) =>
        TryWithoutTable(nameof(VoDbJoinAppend), null, areas =>
        {
            WorkArea AreaAt(uint number) => areas[number] ?? throw DataErrors.NoTable(nameof(VoDbJoinAppend));

            AppendJoined(
                AreaAt(struList.uiDestSel),
                [.. struList.Fields.Select(field => (AreaAt(field.Area), AreaAt(field.Area).FieldAt(field.Pos + 1)))]
            );
        });

    private static void AppendJoined(WorkArea target, List<(WorkArea Area, DbfField Field)> columns)
    {
        target.Append(releaseLocks: true);
        for (var i = 0; i < columns.Count; i++)
        {
            target.Put(target.FieldAt((uint)i + 1), columns[i].Area.Get(columns[i].Field));
        }
    }

    private static WorkArea RequireArea(Usual alias, string function) =>
        WorkAreas.OfThread[WorkAreas.OfThread.Resolve(alias)]
        ?? throw DataErrors.Argument(Subcodes.EDB_BADALIAS, $"The alias {alias} does not exist", function);

    private static Func<Usual> RequireBlock(Usual block, string function) =>
        WorkArea.AsFunction(
            Clauses.Block(block) ?? throw DataErrors.Argument(Subcodes.EDB_PARAM, "A code block is missing", function)
        );

    // A name belongs to the area that its alias names, else to the first area that has such a field.
    private static List<(WorkArea Area, DbfField Field)> JoinColumns(
        WorkArea first,
        WorkArea second,
        List<string> names
    )
    {
        var columns = new List<(WorkArea Area, DbfField Field)>();
        foreach (var name in names.Count > 0 ? names : AliasesOf(first.Fields))
        {
            var arrow = name.IndexOf("->", StringComparison.Ordinal);
            var area =
                arrow > 0 ? RequireArea(name.Remove(arrow), nameof(DbJoin))
                : first.FindField(name) is null ? second
                : first;
            if (
                Clauses.Fields(area, [name]).FirstOrDefault() is { } field
                && !columns.Exists(column => column.Field.Name == field.Name)
            )
            {
                columns.Add((area, field));
            }
        }

        return columns;
    }
}
