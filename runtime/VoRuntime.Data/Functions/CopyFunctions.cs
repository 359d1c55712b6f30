using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;
using VoRuntime.Data.Transfer;
using VoRuntime.RDD.Support;
using static VoRuntime.Data.Areas.AreaCall;

namespace VoRuntime.Data;

// Copying records and structures between tables and text files. An empty list of fields means all of them.
public static partial class DataFunctions
{
    /// <summary>Copies the records of a scope to a new table and, if <paramref name="lIndexes"/>, gives it the same orders.</summary>
    public static bool DbCopy(
        Usual cTargetFile = default, Usual acFields = default, Usual cbForCondition = default, Usual cbWhileCondition = default,
        Usual nNext = default, Usual nRecord = default, Usual lRest = default, Usual cDriver = default, Usual acRDDs = default,
        Usual lNoOpt = default, Usual lIndexes = default) => RunOnTable(nameof(DbCopy), source =>
    {
        var fields = RequireFields(source, acFields);
        using var target = ScratchArea.Create(Clauses.DriverOf(cDriver, acRDDs), RequireFileName(Clauses.Text(cTargetFile), nameof(DbCopy)), fields);
        source.ForEach(Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest), new RecordCopier(source, target.Area, AliasesOf(fields)).Copy);
        foreach (var order in source.Orders.All.Where(_ => lIndexes.IsLogic && (bool)lIndexes).Select(order => order.Definition))
        {
            target.Area.Orders.Condition = new DbOrderCondInfo { ForExpression = order.Condition, Descending = order.Descending };
            target.Area.Orders.Create("", order.Name, order.KeyExpression, null, order.Unique);
        }
    });

    /// <summary>Appends the records of a scope of another table. Fields are matched by name and type.</summary>
    public static bool DbApp(
        Usual cSourceFile = default, Usual acFields = default, Usual cbForCondition = default, Usual cbWhileCondition = default,
        Usual nNext = default, Usual nRecord = default, Usual lRest = default, Usual cDriver = default, Usual acRDDs = default)
    {
        var names = new List<string>();
        return RunOnTable(nameof(DbApp), target =>
        {
            var fields = RequireFields(target, acFields);
            using var source = ScratchArea.OpenForReading(Clauses.DriverOf(cDriver, acRDDs), RequireFileName(Clauses.Text(cSourceFile), nameof(DbApp)));
            names.AddRange(AliasesOf(fields.Where(field => source.Area.FindField(field.Alias)?.Type == field.Type)));

            // A shared table can be appended to itself, and must not then go on with the new records.
            var (copier, last) = (new RecordCopier(source.Area, target, names), source.Area.Table.Count);
            var scope = Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest);
            source.Area.ForEach(scope, () => names.Count > 0 && (source.Area.RecNo > last || copier.Copy()));
        }) && names.Count > 0;
    }

    /// <summary>Copies the records of a scope to a text file, with <paramref name="cDelim"/> (a comma by default) between fields.</summary>
    public static bool DbCopyDelim(
        Usual cTargetFile = default, Usual cDelim = default, Usual acFields = default, Usual cbForCondition = default,
        Usual cbWhileCondition = default, Usual nNext = default, Usual nRecord = default, Usual lRest = default, Usual lNoOpt = default) =>
        TransferText(nameof(DbCopyDelim), TextTransfer.Export, cTargetFile, Separator(cDelim), acFields, Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest));

    /// <summary>Copies the records of a scope to a text file with fields of fixed width.</summary>
    public static bool DbCopySDF(
        Usual cTargetFile = default, Usual acFields = default, Usual cbForCondition = default, Usual cbWhileCondition = default,
        Usual nNext = default, Usual nRecord = default, Usual lRest = default, Usual lNoOpt = default) =>
        TransferText(nameof(DbCopySDF), TextTransfer.Export, cTargetFile, null, acFields, Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest));

    /// <summary>Appends records from a text file with <paramref name="cDelim"/> (a comma by default) between fields.</summary>
    public static bool DbAppDelim(
        Usual cSourceFile = default, Usual cDelim = default, Usual acFields = default, Usual cbForCondition = default,
        Usual cbWhileCondition = default, Usual nNext = default, Usual nRecord = default, Usual lRest = default) =>
        TransferText(nameof(DbAppDelim), TextTransfer.Import, cSourceFile, Separator(cDelim), acFields, Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest));

    /// <summary>Appends records from a text file with fields of fixed width.</summary>
    public static bool DbAppSdf(
        Usual cSourceFile = default, Usual acFields = default, Usual cbForCondition = default, Usual cbWhileCondition = default,
        Usual nNext = default, Usual nRecord = default, Usual lRest = default) =>
        TransferText(nameof(DbAppSdf), TextTransfer.Import, cSourceFile, null, acFields, Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest));

    /// <summary>Appends the records of a scope to the table in another area, given by number.</summary>
    public static bool DbTrans(
        Usual wTarget = default, Usual aStruct = default, Usual cbForCondition = default, Usual cbWhileCondition = default,
        Usual nNext = default, Usual nRecord = default, Usual lRest = default) =>
        OrRaise(nameof(DbTrans), VoDbTrans(Clauses.Count(wTarget), new _FieldNames(Clauses.Names(aStruct)), cbForCondition, cbWhileCondition, nNext, nRecord, Clauses.Flag(lRest)));

    /// <summary>Appends the records of a scope to the table in another area; false on failure.</summary>
    public static bool VoDbTrans(uint wTarget, _FieldNames fldNames, Usual cbForCondition, Usual cbWhileCondition, Usual nNext, Usual nRecord, bool lRest) =>
        Try(nameof(VoDbTrans), source => source.ForEach(Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest), CopierTo(wTarget, source, fldNames).Copy));

    /// <summary>Appends the current record to the table in another area; false on failure.</summary>
    public static bool VoDbTransRec(uint nDest, _FieldNames fldNames) => Try(nameof(VoDbTransRec), source => CopierTo(nDest, source, fldNames).Copy());

    /// <summary>The names in an array of names or a structure array.</summary>
    public static _FieldNames _AllocFieldNames(VoArray aStruct) => new(Clauses.Names(aStruct));

    /// <inheritdoc cref="_AllocFieldNames"/>
    public static _FieldNames __allocNames(VoArray aStruct) => _AllocFieldNames(aStruct);

    /// <summary>In VO, frees a list of names. Here the garbage collector does that.</summary>
    public static void _FreeFieldNames(_FieldNames aNames) => GC.KeepAlive(aNames);

    /// <summary>The rows of a structure that are named in <paramref name="aFields"/> and, if <paramref name="aList"/> is given, have its types.</summary>
    public static VoArray __DBFLEDIT(VoArray aStruct, VoArray? aFields, VoArray? aList)
    {
        var (names, known) = (Clauses.Names(aFields ?? []), Clauses.Names(aStruct));
        return names.Count == 0 ? aStruct : ToArray(names
            .Select((name, position) => (Position: position, Row: known.IndexOf(name.Substring(name.IndexOf('>') + 1).Trim())))
            .Where(match => match.Row >= 0 && (aList is not { Length: > 0 } || aList[match.Position, DBS_TYPE - 1] == aStruct[match.Row, DBS_TYPE - 1]))
            .Select(match => aStruct[match.Row]));
    }

    /// <summary>An alias, made from the name of a file, that no area has.</summary>
    public static string __UniqueAlias(string cDbfName) => WorkAreas.OfThread.UnusedAlias(cDbfName);

    /// <summary>Copies a whole file that is open under a handle. A target without an extension gets that of <paramref name="cFullPath"/>.</summary>
    public static bool DBFileCopy(IntPtr hfFrom, string cFile, string cFullPath)
    {
        using var target = DataFile.Create(FileNames.ForCreation(TableNames.WithExtension(cFile, Path.GetExtension(cFullPath))), Subcodes.ERDD_CREATE_FILE);
        var (position, buffer) = (FTell(hfFrom), new byte[0x8000]);
        FSeek3(hfFrom, 0, FS_SET);
        while (FRead3(hfFrom, buffer, (uint)buffer.Length) is > 0 and var count)
        {
            target.Write(target.Length, buffer, (int)count);
        }

        FSeek3(hfFrom, (int)position, FS_SET);
        return true;
    }

    /// <summary>Writes the text of a field to a file, in a code page (0 for that of Windows); false if it has no text or the file fails.</summary>
    public static bool DbCopyMemo(string cField, string cFile, bool lAdditive, int nCodePage) =>
        FieldPos(cField) > 0 && __FieldGet(cField) is { IsString: true } text && Try(nameof(DbCopyMemo), _ =>
            WriteFile(cFile, (nCodePage == 0 ? RuntimeState.WinEncoding : RuntimeState.GetEncoding(nCodePage)).GetBytes((string?)text ?? ""), lAdditive));

    /// <summary>Makes an empty table with the fields of the selected one.</summary>
    public static bool DbCopyStruct(string cTargetFile, VoArray? acStruct = null) => RunOnTable(nameof(DbCopyStruct), source =>
        ScratchArea.Create(Driver.Named(null), RequireFileName(cTargetFile, nameof(DbCopyStruct)), RequireFields(source, acStruct ?? [])).Dispose());

    /// <summary>Makes a table with a record that describes each field of the selected one.</summary>
    public static bool DbCopyXStruct(string cTargetFile) => RunOnTable(nameof(DbCopyXStruct), source =>
    {
        using var scratch = ScratchArea.Create(Driver.Named(null), RequireFileName(cTargetFile, nameof(DbCopyXStruct)), Clauses.Structure(FieldDescription()));
        var target = scratch.Area;
        foreach (var field in source.Fields)
        {
            Usual[] values = [field.Name, field.Type.ToString(), field.Length % 256, field.Type == 'C' ? field.Length / 256 : field.Decimals];
            target.Append(releaseLocks: true);
            for (var i = 0; i < values.Length; i++)
            {
                target.Put(target.Fields[i], values[i]);
            }
        }
    });

    /// <summary>The CREATE command: makes and opens a table from one that describes its fields or, without that, an empty such description.</summary>
    public static bool _DbCreate(Usual cFile1 = default, Usual cFile2 = default, Usual cDriver = default, Usual lNew = default, Usual cAlias = default)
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
        ToArray([ToArray(["FIELD_NAME", "C", 10, 0]), ToArray(["FIELD_TYPE", "C", 1, 0]), ToArray(["FIELD_LEN", "N", 3, 0]), ToArray(["FIELD_DEC", "N", 3, 0])]);

    // Commands that work on whole tables throw when no table is open, whatever the error block says.
    private static bool RunOnTable(string function, Action<WorkArea> operation)
    {
        RequireTable(function);
        return Run(function, operation);
    }

    private static List<DbfField> RequireFields(WorkArea area, Usual names) => Clauses.Fields(area, Clauses.Names(names)) is { Count: > 0 } fields
        ? fields
        : throw DataErrors.Argument(Subcodes.EDB_NOFIELDS, $"None of the fields is in {area.Alias}");

    private static IEnumerable<string> AliasesOf(IEnumerable<DbfField> fields) => fields.Select(field => field.Alias);

    private static RecordCopier CopierTo(uint target, WorkArea source, _FieldNames names) =>
        new(source, WorkAreas.OfThread[target] ?? throw DataErrors.NoTable(nameof(VoDbTrans)), names.Fields);

    private static string Separator(Usual given) => given.IsString && (string)given is { Length: > 0 } text ? text : RuntimeState.FieldDelimiter;

    private static bool TransferText(string function, Action<WorkArea, string, TextFormat, DbScopeInfo> transfer, Usual file, string? separator, Usual fields, DbScopeInfo scope) =>
        RunOnTable(function, area => transfer(area, RequireFileName(Clauses.Text(file), function), new TextFormat(RequireFields(area, fields), separator), scope));
}
