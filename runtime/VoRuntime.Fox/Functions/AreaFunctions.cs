using VoRuntime.Data.Areas;
using VoRuntime.Data.Databases;
using VoRuntime.Data.Tables;
using VoRuntime.RDD.Enums;
using static VoRuntime.Data.DataFunctions;

namespace VoRuntime.Fox;

// Questions about a work area, which is the selected one unless an alias or number is given.
public static partial class FoxFunctions
{
    /// <summary>The name of a field by its number, or a name itself; empty if there is no such field.</summary>
    public static string Field(Usual uField = default, Usual uArea = default, Usual nFlag = default) =>
        Ask(uArea, area => FieldOf(area, uField) is { } found ? ((int)nFlag == 1 ? found.Alias : found.Name) : "", "");

    /// <summary>The number of fields.</summary>
    public static Usual FldCount(Usual uArea = default) => Ask(uArea, area => area.Fields.Length, 0);

    /// <summary>Fills an array with 18 columns for each field, as FoxPro does, and counts the fields.</summary>
    [FoxArrayInputParameter(1)]
    public static int AFields(Usual ArrayName) => AFields(ArrayName, Usual.Nil);

    /// <inheritdoc cref="AFields(Usual)"/>
    [FoxArrayInputParameter(1)]
    public static int AFields(Usual ArrayName, Usual eWorkArea) =>
        (int)FillRows(ArrayName, DataLanguage.InArea(eWorkArea, () => DbStruct().Select(DescribeField).ToList()));

    /// <summary>
    /// Fills an array with the aliases and numbers of the open areas, the highest first, and counts them.
    /// </summary>
    [FoxArrayInputParameter(1)]
    public static uint AUsed(Usual ArrayName, Usual nDataSessionNumber = default, Usual cTableName = default) =>
        FillRows(
            ArrayName,
            WorkAreas.OfThread.Open
                .Where(area => cTableName.IsEmpty || IsSameName(JustStem(area.Path), JustStem(cTableName)))
                .OrderByDescending(area => area.Number)
                .Select(area => new Usual[] { area.Alias, area.Number })
        );

    /// <summary>The text of the filter.</summary>
    public static Usual Filter(Usual uArea = default) => Ask(uArea, _ => DbFilter(), "");

    /// <summary>The code page of the table.</summary>
    public static int CpDbf(Usual uArea = default) => Ask(uArea, _ => (int)DbInfo(DBI_CODEPAGE), 0);

    /// <summary>Whether the table is open for this program alone.</summary>
    public static bool IsExclusive(Usual uArea = default, Usual nType = default) =>
        DataLanguage.InArea(uArea, () => !(bool)DbInfo(DBI_SHARED));

    /// <summary>Whether the table is open for reading only.</summary>
    public static bool IsReadOnly(Usual uArea = default) =>
        DataLanguage.InArea(uArea, () => (bool)DbInfo(DBI_READONLY));

    /// <summary>Whether this program has locked the table.</summary>
    public static bool IsFlocked(Usual uArea = default) => Ask(uArea, _ => (bool)DbInfo(DBI_ISFLOCK), false);

    /// <summary>Whether this program has locked a record, by default the current one.</summary>
    public static bool IsRlocked(Usual nRecordNumber = default, Usual uArea = default) =>
        Ask(uArea, _ => DbRLockList().Any(held => (uint)held == (uint)EVL(nRecordNumber, RecNo())), false);

    /// <summary>Locks the current record, or those in a list such as "1,2".</summary>
    public static bool Lock(Usual cRecordNumberList = default, Usual uArea = default) =>
        !uArea.IsNil ? RLock(cRecordNumberList, uArea) : DataLanguage.InArea(cRecordNumberList, () => RLock());

    /// <summary>The expression of a relation, counted from 1.</summary>
    public static string Relation(Usual nRelationNumber = default, Usual uArea = default) =>
        Ask(uArea, area => area.Relations.ElementAtOrDefault((int)nRelationNumber - 1)?.Text ?? "", "");

    /// <summary>The alias that a relation leads to, counted from 1.</summary>
    public static string Target(Usual nRelationshipNumber = default, Usual uArea = default) =>
        Ask(uArea, area => area.Relations.ElementAtOrDefault((int)nRelationshipNumber - 1)?.Child.Alias ?? "", "");

    /// <summary>The depth of transactions: 0, as X# has none.</summary>
    public static int TxnLevel() => 0;

    /// <summary>True for a field of a table, whose memos are always at hand; .NULL. where there is no record.</summary>
    public static Usual IsMemoFetched(Usual uField, Usual uArea = default) =>
        Ask(uArea, area => Eof() || Bof() ? Usual.Null : FieldOf(area, uField) is not null, (Usual)false);

    /// <summary>
    /// USE: opens a table in an area, of which 0 is the lowest free one. Without a table it closes the area.
    /// </summary>
    public static bool DbUseAreaFox(
        Usual uArea = default,
        Usual cDataFile = default,
        Usual cAlias = default,
        Usual lShared = default,
        Usual lReadOnly = default,
        params Usual[] viewOptions
    )
    {
        uint previous = DbGetSelect();
        if (!DbSelectArea(uArea))
        {
            return false;
        }
        if (!cDataFile.IsEmpty)
        {
            return Database.Current?.PathOfTable(cDataFile) is { } path
                ? DbUseArea(false, Driver, path, EVL(cAlias, TableNames.Alias(cDataFile)), lShared, lReadOnly)
                : DbUseArea(false, default, cDataFile, cAlias, lShared, lReadOnly);
        }
        bool isClosed = !Used() || DbCloseArea();
        DbSelectArea(previous);
        return isClosed;
    }

    /// <summary>CLOSE TABLES.</summary>
    public static void __VFPCloseTables(bool lAll) => DbCloseAll();

    /// <summary>REPLACE with ADDITIVE, which appends to a memo and replaces any other field.</summary>
    public static Usual __FieldSetAdd(string cField, Usual uValue, bool lAdditive) =>
        DataLanguage.Field[cField] =
            lAdditive && AreaCall.Selected?.FindField(cField) is { IsMemo: true }
                ? NVL(DataLanguage.Field[cField], "") + uValue
                : uValue;

    /// <summary>The answer for an area, asked while it is selected; the fallback if it holds no table.</summary>
    private static T Ask<T>(Usual area, Func<WorkArea, T> question, T fallback) =>
        DataLanguage.InArea(
            area.IsNumeric && area.IsEmpty ? Usual.Nil : area,
            () => AreaCall.Selected is { } selected ? question(selected) : fallback
        );

    private static DbfField? FieldOf(WorkArea area, Usual which) =>
        which.IsString ? area.FindField(which) : area.Fields.ElementAtOrDefault((int)which - 1);

    private static bool IsSameName(string left, string right) => left.Equals(right, StringComparison.OrdinalIgnoreCase);

    private static Usual[] DescribeField(Usual row, int index)
    {
        DbfField field = AreaCall.Selected!.Fields[index];
        Usual Counter(int what) => field.IsAutoIncrement ? DbFieldInfo(what, index + 1) : 0;

        return
        [
            field.Alias, field.Type.ToString(), row[2], row[3], field.IsNullable,
            (field.Flags & DBFFieldFlags.Binary) != 0,
            .. Enumerable.Repeat<Usual>("", 10),
            Counter(DBS_COUNTER), Counter(DBS_STEP),
        ];
    }
}
