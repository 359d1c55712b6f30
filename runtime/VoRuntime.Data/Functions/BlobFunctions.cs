using VoRuntime.Data.Areas;
using VoRuntime.Data.Memos;
using VoRuntime.Data.Storage;
using static VoRuntime.Data.Areas.AreaCall;

namespace VoRuntime.Data;

// Moving memos to and from files, and values in an FPT or DBV file that belong to no record. A pointer is a block
// number.
public static partial class DataFunctions
{
    /// <summary>An export adds to the end of the file.</summary>
    public const int BLOB_EXPORT_APPEND = 0;

    /// <summary>An export replaces the file.</summary>
    public const int BLOB_EXPORT_OVERWRITE = 1;

    /// <summary>Adds the content of a memo field to the end of a file.</summary>
    public static bool VoDbFileGet(uint nPos, string cFile) =>
        Try(nameof(VoDbFileGet), area => Export(area, area.GetBytes(area.FieldAt(nPos)), cFile, Usual.Nil));

    /// <summary>Stores the content of a file in a memo field, as text.</summary>
    public static bool VoDbFilePut(uint nPos, string cFile) =>
        Try(nameof(VoDbFilePut), area => area.Put(area.FieldAt(nPos), Import(area, cFile)));

    /// <summary>Writes a memo field to a file. The mode stays in force for the area's later exports.</summary>
    public static bool BLOBExport(Usual nFieldPos = default, Usual cTargetFile = default, Usual kMode = default) =>
        Run(nameof(BLOBExport), area => Export(area, area.GetBytes(area.FieldAt(nFieldPos)), cTargetFile, kMode));

    /// <inheritdoc cref="VoDbFilePut"/>
    public static bool BLOBImport(Usual nFieldPos = default, Usual cSourceFile = default) =>
        OrRaise(nameof(BLOBImport), VoDbFilePut(nFieldPos, cSourceFile));

    /// <summary>The value of a memo field; of a text, the part from a position on.</summary>
    public static Usual BLOBGet(Usual nFieldPos = default, Usual nStart = default, Usual nCount = default) =>
        Ask(nameof(BLOBGet), area => PartOfField(area, nFieldPos, nStart, nCount), Usual.Nil);

    /// <summary>
    /// The value at a pointer; of text or bytes, the part from a position on. A negative one counts from the end.
    /// </summary>
    public static Usual BLOBDirectGet(Usual nPointer = default, Usual nStart = default, Usual nCount = default) =>
        Ask(nameof(BLOBDirectGet), area => PartOf(BlobFile(area).Read(nPointer), nStart, nCount), Usual.Nil);

    /// <summary>Stores a value in place of the one at a pointer, or of none with 0, and returns its pointer.</summary>
    public static Usual BLOBDirectPut(Usual nOldPointer = default, Usual uBlob = default) =>
        Ask(nameof(BLOBDirectPut), area => (Usual)(int)StoreBlob(area, nOldPointer, uBlob), Usual.Nil);

    /// <summary>As <see cref="BLOBDirectPut"/>, with the content of a file as text.</summary>
    public static Usual BLOBDirectImport(Usual nOldPointer = default, Usual cSourceFile = default) =>
        Ask(nameof(BLOBDirectImport), area => (int)StoreBlob(area, nOldPointer, Import(area, cSourceFile)), 0);

    /// <summary>As <see cref="BLOBExport"/>, for the value at a pointer.</summary>
    public static bool BLOBDirectExport(Usual nPointer = default, Usual cTargetFile = default, Usual kMode = default) =>
        Run(nameof(BLOBDirectExport), area => Export(area, BlobFile(area).ReadBytes(nPointer), cTargetFile, kMode));

    /// <summary>The one value that the memo file's header points to; NIL if there is none.</summary>
    public static Usual BLOBRootGet() => Ask(nameof(BLOBRootGet), ReadRoot, Usual.Nil);

    /// <summary>Replaces the value of <see cref="BLOBRootGet"/>; false in a FoxPro file, which has none.</summary>
    public static Usual BLOBRootPut(Usual uBLOB = default) =>
        Ask(nameof(BLOBRootPut), area => WriteRoot(area, uBLOB), false);

    /// <summary>Waits for the lock that programs take before they change the root value.</summary>
    public static Usual BLOBRootLock() => Try(nameof(BLOBRootLock), static area => BlobFile(area).LockRoot());

    /// <summary>Releases the lock of <see cref="BLOBRootLock"/>.</summary>
    public static Usual BLOBRootUnlock() => Try(nameof(BLOBRootUnlock), static area => BlobFile(area).UnlockRoot());

    private static FptFile BlobFile(WorkArea area) =>
        area.Memo as FptFile
        ?? throw area.Failure(Gencode.EG_UNSUPPORTED, Subcodes.ERDD_UNSUPPORTED, "it has no FPT or DBV file");

    private static Usual ReadRoot(WorkArea area) =>
        BlobFile(area).Root is not 0 and var root ? area.Memo!.Read(root) : Usual.Nil;

    private static bool WriteRoot(WorkArea area, Usual value)
    {
        var file = BlobFile(area);
        if (file.HasRoot)
        {
            file.Root = StoreBlob(area, file.Root, value);
        }

        return file.HasRoot;
    }

    private static Usual PartOfField(WorkArea area, uint position, Usual nStart, Usual nCount)
    {
        var value = area.Get(area.FieldAt(position));
        return value.IsString ? PartOf(value, nStart, nCount) : value;
    }

    private static uint StoreBlob(WorkArea area, uint pointer, Usual value)
    {
        area.RequireWritable();
        var file = BlobFile(area);
        var packed = file.Pack(value)
            ?? throw area.Failure(Gencode.EG_DATATYPE, Subcodes.ERDD_DATATYPE, "a memo cannot hold such a value");
        return file.Write(pointer, packed);
    }

    private static Usual PartOf(Usual value, Usual nStart, Usual nCount)
    {
        (int Offset, int Count) Range(int length)
        {
            var start = nStart.IsNil ? 1 : (int)nStart;
            var offset = Math.Min(length, Math.Max(0, start < 0 ? length + start : start - 1));
            return (offset, Math.Min(length - offset, nCount.IsNil ? length : Math.Max(0, (int)nCount)));
        }

        return Usual.ToObject(value) switch
        {
            string text when Range(text.Length) is var (offset, count) => (Usual)text.Substring(offset, count),
            byte[] bytes when Range(bytes.Length) is var (offset, count) => new Usual(
                bytes.AsSpan(offset, count).ToArray()
            ),
            _ => value,
        };
    }

    private static string Import(WorkArea area, string name)
    {
        using var file = DataFile.Open(
            FileNames.Find(name) ?? FileNames.ForCreation(name),
            new OpenMode(shared: true, readOnly: true),
            Subcodes.ERDD_OPEN_FILE
        );
        return area.Table.Header.Text.Encoding.GetString(file.ReadExactly(0, new byte[file.Length], "its content"));
    }

    private static void Export(WorkArea area, byte[] content, string name, Usual mode)
    {
        SetExportMode(area, mode);
        WriteFile(name, content, area.ExportsAppend);
    }

    private static void SetExportMode(WorkArea area, Usual mode) =>
        area.ExportsAppend = mode.IsNumeric ? (int)mode == BLOB_EXPORT_APPEND : area.ExportsAppend;

    private static void WriteFile(string name, byte[] content, bool append)
    {
        var path = FileNames.ForCreation(name);
        using var file =
            append && System.IO.File.Exists(path)
                ? DataFile.Open(path, OpenMode.Exclusive, Subcodes.ERDD_OPEN_FILE)
                : DataFile.Create(path, Subcodes.ERDD_CREATE_FILE);
        file.Write(file.Length, content);
    }
}
