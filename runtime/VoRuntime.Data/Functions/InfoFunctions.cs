using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;
using static VoRuntime.Data.Areas.AreaCall;

namespace VoRuntime.Data;

// Questions about a table, its records and its structure.
public static partial class DataFunctions
{
    /// <summary>Answers a DBI_ question about the selected table.</summary>
    public static Usual DbInfo(Usual kInfoType = default, Usual uNewSetting = default)
    {
        OrRaise(nameof(DbInfo), VoDbInfo((uint)kInfoType, ref uNewSetting));
        return uNewSetting;
    }

    /// <summary>Answers a DBI_ question in <paramref name="ptrRetVal"/>; false on failure.</summary>
    public static bool VoDbInfo(uint kInfoType, ref Usual ptrRetVal) =>
        TryAnswer(nameof(VoDbInfo), ref ptrRetVal, (area, argument) => TableInfo(area, (int)kInfoType, argument));

    /// <summary>Puts a DBI_ request whose answer is not needed.</summary>
    public static bool VoDbInfo(uint kInfoType, Usual ptrRetVal) => VoDbInfo(kInfoType, ref ptrRetVal);

    /// <summary>Answers a DBRI_ question about a record, by default the current one.</summary>
    public static Usual DbRecordInfo(Usual kInfoType = default, Usual uRecId = default, Usual uNewValue = default)
    {
        OrRaiseDamage(nameof(DbRecordInfo), VoDbRecordInfo((uint)kInfoType, uRecId, ref uNewValue));
        return uNewValue;
    }

    /// <summary>Answers a DBRI_ question in <paramref name="ptrRetVal"/>; false on failure.</summary>
    public static bool VoDbRecordInfo(uint kInfoType, Usual nRecID, ref Usual ptrRetVal) =>
        TryAnswer(nameof(VoDbRecordInfo), ref ptrRetVal, (area, argument) =>
            RecordInfo(area, (int)kInfoType, Clauses.Count(nRecID), argument)
        );

    /// <summary>Puts a DBRI_ request whose answer is not needed.</summary>
    public static bool VoDbRecordInfo(uint kInfoType, Usual nRecID, Usual ptrRetVal) =>
        VoDbRecordInfo(kInfoType, nRecID, ref ptrRetVal);

    /// <summary>Answers a DBS_ question about the field at a position.</summary>
    public static Usual DbFieldInfo(Usual kInfoType = default, Usual nFieldPos = default, Usual uNewSetting = default)
    {
        OrRaise(nameof(DbFieldInfo), VoDbFieldInfo((uint)kInfoType, Clauses.Count(nFieldPos), ref uNewSetting));
        return uNewSetting;
    }

    /// <summary>Answers a DBS_ question in <paramref name="ptrRetVal"/>; false on failure.</summary>
    public static bool VoDbFieldInfo(uint kInfoType, uint wFieldPos, ref Usual ptrRetVal) =>
        TryAnswer(nameof(VoDbFieldInfo), ref ptrRetVal, (area, argument) =>
            kInfoType is DBS_BLOB_DIRECT_TYPE or DBS_BLOB_DIRECT_LEN
                ? BlobInfo(area, (int)kInfoType, wFieldPos)
                : FieldInfo(area, (int)kInfoType, area.FieldAt(wFieldPos), argument)
        );

    /// <summary>Puts a DBS_ request whose answer is not needed.</summary>
    public static bool VoDbFieldInfo(uint kInfoType, uint wFieldPos, Usual uValue) =>
        VoDbFieldInfo(kInfoType, wFieldPos, ref uValue);

    /// <summary>A row of name, type, length, decimals and alias for each field; under DBFVFP also its flags.</summary>
    public static VoArray DbStruct()
    {
        var area = RequireTable(nameof(DbStruct));
        return ToArray(area.Fields.Select(field => Describe(area, field)));
    }

    /// <summary>The structure of the table in an area.</summary>
    public static VoArray DbStruct(Usual uArea) => DataLanguage.InArea(uArea, DbStruct);

    /// <summary>
    /// Fills arrays with the names, types, lengths and decimals of the fields, and returns how many were filled.
    /// </summary>
    public static uint AFields(
        Usual acFieldNames = default,
        Usual acTypes = default,
        Usual anWidths = default,
        Usual anDecimals = default
    )
    {
        var structure = DbStruct();
        Usual[] columns = [acFieldNames, acTypes, anWidths, anDecimals];
        var count = columns
            .Where(column => column.IsArray)
            .Select(column => Clauses.Items(column).Count())
            .Append((int)FCount())
            .Min();
        for (var column = 0; column < columns.Length; column++)
        {
            for (var row = 0; row < count && columns[column].IsArray; row++)
            {
                ((VoArray)columns[column])[row] = structure[row, column];
            }
        }

        return (uint)count;
    }

    /// <summary>The size of the table's header; 0 if no table is open.</summary>
    public static int Header() => Selected?.Table.Header.Length ?? 0;

    /// <summary>The size of the header of the table in an area.</summary>
    public static int Header(Usual uArea) => DataLanguage.InArea(uArea, Header);

    /// <summary>The size of a record; 0 if no table is open.</summary>
    public static int RecSize() => Selected?.Table.Header.RecordLength ?? 0;

    /// <summary>The size of a record in an area.</summary>
    public static int RecSize(Usual uArea) => DataLanguage.InArea(uArea, RecSize);

    /// <summary>The date in the table's header.</summary>
    public static VoDate LUpdate() =>
        Selected?.Table.LastUpdate is { } day ? new VoDate(day.Year, day.Month, day.Day) : default;

    /// <summary>The date in the header of the table in an area.</summary>
    public static VoDate LUpdate(Usual uArea) => DataLanguage.InArea(uArea, LUpdate);

    /// <summary>The extension of a driver's memo files; by default the driver is that of the selected area.</summary>
    public static string DbMemoExt(Usual cDriver = default) => VoDbMemoExt(Clauses.Text(cDriver));

    /// <inheritdoc cref="DbMemoExt"/>
    public static string VoDbMemoExt(string cDriver) =>
        Driver.Named(string.IsNullOrEmpty(cDriver) ? RddName() : cDriver).MemoExtension;

    private static WorkArea RequireTable(string function) => Selected ?? throw DataErrors.NoTable(function);

    private static bool TryAnswer(string function, ref Usual value, Func<WorkArea, Usual, Usual> question)
    {
        var answer = value;
        var succeeded = Try(function, area => answer = question(area, answer));
        value = answer;
        return succeeded;
    }

    private static Usual TableInfo(WorkArea area, int question, Usual argument) =>
        question switch
        {
            DBI_ISDBF => true,
            DBI_CANPUTREC => area.Memo is null,
            DBI_GETHEADERSIZE => area.Table.Header.Length,
            DBI_GETRECSIZE => area.Table.Header.RecordLength,
            DBI_LASTUPDATE => LUpdate(),
            DBI_GETDELIMITER => ",",
            DBI_GETLOCKARRAY => ToArray(area.Locks.Records.OrderBy(number => number).Select(number => (Usual)number)),
            DBI_LOCKCOUNT => area.Locks.Records.Count,
            DBI_LOCKOFFSET => area.Locks.Offset,
            DBI_ISFLOCK => area.Locks.HasFileLock,
            DBI_TABLEEXT => System.IO.Path.GetExtension(area.Path),
            DBI_FULLPATH => area.Path,
            DBI_READONLY or DBI_ISREADONLY => area.Mode.ReadOnly,
            DBI_SHARED => area.Mode.Shared,
            DBI_CHILDCOUNT => area.Relations.Count,
            DBI_ISANSI => area.Table.Header.IsAnsi,
            DBI_CODEPAGE or DBI_DOSCODEPAGE => area.Table.Header.CodePage,
            DBI_BOF => area.Bof,
            DBI_EOF => area.Eof,
            DBI_FOUND => area.Found,
            DBI_DBFILTER => area.FilterText,
            DBI_FCOUNT => area.Fields.Length,
            DBI_ALIAS => area.Alias,
            DBI_MEMOEXT => area.Driver.MemoExtensionOf(area.Path),
            DBI_MEMOPATH => area.Memo?.File.Path ?? "",
            DBI_MEMOTYPE => area.Driver.HasTypedMemos ? DB_MEMO_FPT : DB_MEMO_DBT,
            DBI_MEMOBLOCKSIZE => area.Memo?.BlockSize ?? 0,
            DBI_MEMOFIELD => argument.IsNumeric ? area.Get(area.FieldAt(Clauses.Count(argument))) : "",
            DBI_OPTIMIZE => false,
            DBI_DB_VERSION or DBI_RDD_VERSION => typeof(DataFunctions).Assembly.GetName().Version!.ToString(),
            DBI_RDD_LIST => new Usual(__AllocRddList(__RDDList(area.Driver.Name))),
            DBI_ROLLBACK => Rollback(area),
            _ => FileInfo(area, question, argument),
        };

    private static Usual FileInfo(WorkArea area, int question, Usual argument) =>
        question switch
        {
            DBI_RDD_OBJECT => new Usual(area.Rdd),
            DBI_ISTEMPORARY => ExchangeTemporary(area, argument),
            DBI_GETSCOPE => new Usual(area.Search?.ForBlock),
            DBI_FILEHANDLE => area.Saved(area.Table.File).ProgramHandle,
            DBI_FILESTREAM => new Usual(area.Saved(area.Table.File).Stream),
            DBI_MEMOHANDLE => area.Memo is { } memo ? area.Saved(memo.File).ProgramHandle : IntPtr.Zero,
            DBI_MEMOSTREAM => new Usual(area.Memo is { } memo ? area.Saved(memo.File).Stream : null),
            >= BLOB_ROOT_UNLOCK and <= BLOB_NMODE => BlobRequest(area, question, argument),
            _ => throw Unsupported(area, nameof(DbInfo), question),
        };

    private static RDD.RddError Unsupported(WorkArea area, string function, int question) =>
        area.Failure(Gencode.EG_UNSUPPORTED, Subcodes.ERDD_UNSUPPORTED, $"{function}({question}) is not supported");

    private static bool ExchangeTemporary(WorkArea area, Usual wanted)
    {
        var previous = area.IsTemporary;
        area.IsTemporary = wanted.IsLogic && !wanted.IsNil && area.Driver.IsVisualFoxPro ? (bool)wanted : previous;
        return previous;
    }

    private static Usual Rollback(WorkArea area)
    {
        area.DiscardChanges();
        return Usual.Nil;
    }

    private static Usual RecordInfo(WorkArea area, int question, uint number, Usual argument)
    {
        if (question == DBRI_UPDATED && argument.IsLogic && (bool)argument)
        {
            area.Reread();
        }

        return question switch
        {
            DBRI_DELETED => RecordBytes(area, number)[0] == '*',
            DBRI_LOCKED => !area.Mode.Shared || area.Locks.HasRecordLock(number == 0 ? area.RecNo : number),
            DBRI_RECNO => area.RecNo,
            DBRI_RECSIZE => area.Table.Header.RecordLength,
            DBRI_UPDATED => area.IsChanged,
            DBRI_BUFFPTR => new Usual(area.Record),
            DBRI_RAWRECORD => (Usual)area.Table.Header.Text.Encoding.GetString(RecordBytes(area, number)),
            DBRI_RAWMEMOS => (Usual)area.Table.Header.Text.Encoding.GetString([.. MemoBytes(area, number)]),
            DBRI_RAWDATA => (Usual)area.Table.Header.Text.Encoding.GetString(
                [.. RecordBytes(area, number), .. MemoBytes(area, number)]
            ),
            _ => throw Unsupported(area, nameof(DbRecordInfo), question),
        };
    }

    private static IEnumerable<byte> MemoBytes(WorkArea area, uint number) =>
        area.Fields.Where(field => field.IsMemo)
            .Select(field => FieldValues.ReadBlockNumber(field, RecordBytes(area, number)))
            .Where(block => block != 0)
            .SelectMany(block => area.Memo!.ReadBytes(block));

    private static byte[] RecordBytes(WorkArea area, uint number)
    {
        if (number == 0 || number == area.RecNo)
        {
            return area.Record;
        }

        var record = area.Table.Header.BlankRecord();
        if (number <= area.Table.CurrentCount())
        {
            area.Table.Read(number, record);
        }

        return record;
    }
}
