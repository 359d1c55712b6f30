using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;
using VoRuntime.Data.Transfer;
using VoRuntime.RDD.Support;
using static VoRuntime.Data.Areas.AreaCall;

namespace VoRuntime.Data;

// Copying records between tables. An empty list of fields means all of them.
public static partial class DataFunctions
{
    /// <summary>
    /// Copies the records of a scope to a new table and, if <paramref name="lIndexes"/>, gives it the same orders.
    /// </summary>
    public static bool DbCopy(
        Usual cTargetFile = default,
        Usual acFields = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual cDriver = default,
        Usual acRDDs = default,
        Usual lNoOpt = default,
        Usual lIndexes = default
    ) => RunOnTable(nameof(DbCopy), source =>
        {
            var fields = RequireFields(source, acFields);
            using var target = ScratchArea.Create(
                Clauses.DriverOf(cDriver, acRDDs),
                RequireFileName(Clauses.Text(cTargetFile), nameof(DbCopy)),
                fields
            );
            source.ForEach(
                Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest),
                new RecordCopier(source, target.Area, AliasesOf(fields)).Copy
            );
            foreach (
                var order in source
                    .Orders.All.Where(_ => lIndexes.IsLogic && (bool)lIndexes)
                    .Select(order => order.Definition)
            )
            {
                target.Area.Orders.Condition = new DbOrderCondInfo
                {
                    ForExpression = order.Condition,
                    Descending = order.Descending,
                };
                target.Area.Orders.Create("", order.Name, order.KeyExpression, null, order.Unique);
            }
        });

    /// <summary>Appends the records of a scope of another table. Fields are matched by name and type.</summary>
    public static bool DbApp(
        Usual cSourceFile = default,
        Usual acFields = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual cDriver = default,
        Usual acRDDs = default
    )
    {
        var names = new List<string>();
        return RunOnTable(nameof(DbApp), target =>
            {
                var fields = RequireFields(target, acFields);
                using var source = ScratchArea.OpenForReading(
                    Clauses.DriverOf(cDriver, acRDDs),
                    RequireFileName(Clauses.Text(cSourceFile), nameof(DbApp))
                );
                foreach (var field in fields)
                {
                    // A field of a database has a long name, of which a free table keeps the beginning.
                    if (
                        (source.Area.FindField(field.Alias) ?? source.Area.FindField(field.Name)) is { } from
                        && from.Type == field.Type
                    )
                    {
                        names.Add(from.Alias);
                    }
                }

                // A shared table can be appended to itself, and must not then go on with the new records.
                var (copier, last) = (new RecordCopier(source.Area, target, names), source.Area.Table.Count);
                var scope = Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest);
                source.Area.ForEach(scope, () => names.Count > 0 && (source.Area.RecNo > last || copier.Copy()));
            }) && names.Count > 0;
    }

    /// <summary>Appends the records of a scope to the table in another area, given by number.</summary>
    public static bool DbTrans(
        Usual wTarget = default,
        Usual aStruct = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default
    ) =>
        OrRaise(
            nameof(DbTrans),
            VoDbTrans(
                Clauses.Count(wTarget),
                new _FieldNames(Clauses.Names(aStruct)),
                cbForCondition,
                cbWhileCondition,
                nNext,
                nRecord,
                Clauses.Flag(lRest)
            )
        );

    /// <summary>Appends the records of a scope to the table in another area; false on failure.</summary>
    public static bool VoDbTrans(
        uint wTarget,
        _FieldNames fldNames,
        Usual cbForCondition,
        Usual cbWhileCondition,
        Usual nNext,
        Usual nRecord,
        bool lRest
    ) =>
        Try(nameof(VoDbTrans), source =>
            source.ForEach(
                Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest),
                CopierTo(wTarget, source, fldNames).Copy
            )
        );

    /// <summary>Appends the current record to the table in another area; false on failure.</summary>
    public static bool VoDbTransRec(uint nDest, _FieldNames fldNames) =>
        Try(nameof(VoDbTransRec), source => CopierTo(nDest, source, fldNames).Copy());

    /// <summary>An alias, made from the name of a file, that no area has.</summary>
    public static string __UniqueAlias(string cDbfName) => WorkAreas.OfThread.UnusedAlias(cDbfName);

    // Commands that work on whole tables throw when no table is open, whatever the error block says.
    private static bool RunOnTable(string function, Action<WorkArea> operation)
    {
        RequireTable(function);
        return Run(function, operation);
    }

    private static List<DbfField> RequireFields(WorkArea area, Usual names) =>
        Clauses.Fields(area, Clauses.Names(names)) is { Count: > 0 } fields
            ? fields
            : throw DataErrors.Argument(Subcodes.EDB_NOFIELDS, $"None of the fields is in {area.Alias}");

    private static IEnumerable<string> AliasesOf(IEnumerable<DbfField> fields) => fields.Select(field => field.Alias);

    private static RecordCopier CopierTo(uint target, WorkArea source, _FieldNames names) =>
        new(source, WorkAreas.OfThread[target] ?? throw DataErrors.NoTable(nameof(VoDbTrans)), names.Fields);
}
