using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Transfer;
using VoRuntime.RDD.Support;
using static VoRuntime.Data.Areas.AreaCall;

namespace VoRuntime.Data;

// Copying between tables and other files. An empty list of fields means all of them.
public static partial class DataFunctions
{
    /// <summary>
    /// Copies the records of a scope to a text file, with <paramref name="cDelim"/> (a comma by default) between
    /// fields.
    /// </summary>
    public static bool DbCopyDelim(
        Usual cTargetFile = default,
        Usual cDelim = default,
        Usual acFields = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual lNoOpt = default
    ) =>
        TransferText(
            nameof(DbCopyDelim),
            TextTransfer.Export,
            cTargetFile,
            Separator(cDelim),
            acFields,
            Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest)
        );

    /// <summary>Copies the records of a scope to a text file with fields of fixed width.</summary>
    public static bool DbCopySDF(
        Usual cTargetFile = default,
        Usual acFields = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default,
        Usual lNoOpt = default
    ) =>
        TransferText(
            nameof(DbCopySDF),
            TextTransfer.Export,
            cTargetFile,
            null,
            acFields,
            Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest)
        );

    /// <summary>
    /// Appends records from a text file with <paramref name="cDelim"/> (a comma by default) between fields.
    /// </summary>
    public static bool DbAppDelim(
        Usual cSourceFile = default,
        Usual cDelim = default,
        Usual acFields = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default
    ) =>
        TransferText(
            nameof(DbAppDelim),
            TextTransfer.Import,
            cSourceFile,
            Separator(cDelim),
            acFields,
            Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest)
        );

    /// <summary>Appends records from a text file with fields of fixed width.</summary>
    public static bool DbAppSdf(
        Usual cSourceFile = default,
        Usual acFields = default,
        Usual cbForCondition = default,
        Usual cbWhileCondition = default,
        Usual nNext = default,
        Usual nRecord = default,
        Usual lRest = default
    ) =>
        TransferText(
            nameof(DbAppSdf),
            TextTransfer.Import,
            cSourceFile,
            null,
            acFields,
            Clauses.Scope(cbForCondition, cbWhileCondition, nNext, nRecord, lRest)
        );

    /// <summary>
    /// Copies a whole file that is open under a handle. A target without an extension gets that of
    /// <paramref name="cFullPath"/>.
    /// </summary>
    public static bool DBFileCopy(IntPtr hfFrom, string cFile, string cFullPath)
    {
        using var target = DataFile.Create(
            FileNames.ForCreation(TableNames.WithExtension(cFile, Path.GetExtension(cFullPath))),
            Subcodes.ERDD_CREATE_FILE
        );
        var (position, buffer) = (FTell(hfFrom), new byte[0x8000]);
        FSeek3(hfFrom, 0, FS_SET);
        while (FRead3(hfFrom, buffer, (uint)buffer.Length) is > 0 and var count)
        {
            target.Write(target.Length, buffer, (int)count);
        }

        FSeek3(hfFrom, (int)position, FS_SET);
        return true;
    }

    /// <summary>
    /// Writes the text of a field to a file, in a code page (0 for that of Windows); false if it has no text or the
    /// file fails.
    /// </summary>
    public static bool DbCopyMemo(string cField, string cFile, bool lAdditive, int nCodePage) =>
        FieldPos(cField) > 0
        && __FieldGet(cField) is { IsString: true } text
        && Try(nameof(DbCopyMemo), _ =>
            WriteFile(
                cFile,
                (nCodePage == 0 ? RuntimeState.WinEncoding : RuntimeState.GetEncoding(nCodePage)).GetBytes(
                    (string?)text ?? ""
                ),
                lAdditive
            )
        );

    private static string Separator(Usual given) =>
        given.IsString && (string)given is { Length: > 0 } text ? text : RuntimeState.FieldDelimiter;

    private static bool TransferText(
        string function,
        Action<WorkArea, string, TextFormat, DbScopeInfo> transfer,
        Usual file,
        string? separator,
        Usual fields,
        DbScopeInfo scope
    ) =>
        RunOnTable(function, area =>
            transfer(
                area,
                RequireFileName(Clauses.Text(file), function),
                new TextFormat(RequireFields(area, fields), separator),
                scope
            )
        );
}
