using VoRuntime.Data.Indexes;
using VoRuntime.Data.Memos;
using VoRuntime.Data.Orders;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;
using VoRuntime.RDD.Enums;

namespace VoRuntime.Data.Areas;

// DBFVFP: DBFCDX with Visual FoxPro's tables.
internal abstract partial class Driver
{
    public const string VisualFoxProName = "DBFVFP";

    private sealed class VisualFoxPro() : FoxPro(VisualFoxProName)
    {
        private const int UsualMemoBlockSize = 32;
        private const int FoxProMemoBlockSize = 64;

        // Databases, forms, class libraries, reports, labels, menus and projects are tables with memo files.
        private static readonly Dictionary<string, string> MemoExtensions = new(StringComparer.OrdinalIgnoreCase)
        {
            [".DBC"] = ".DCT",
            [".SCX"] = ".SCT",
            [".VCX"] = ".VCT",
            [".FRX"] = ".FRT",
            [".LBX"] = ".LBT",
            [".MNX"] = ".MNT",
            [".PJX"] = ".PJT",
        };

        public override bool IsVisualFoxPro => true;

        public override bool CanCreate(DbfField field) =>
            field.Type != DbfField.BitsType
            && field.IsAutoIncrement == field.Flags.HasFlag(DBFFieldFlags.AutoIncrement);

        public override byte TableVersion(IReadOnlyList<DbfField> fields) =>
            (byte)(
                fields.Any(field => field.HasVariableLength || field.Type == 'W') ? 0x32
                : fields.Any(field => field.IsAutoIncrement) ? 0x31
                : 0x30
            );

        public override string MemoExtensionOf(string table) =>
            MemoExtensions.TryGetValue(Path.GetExtension(table), out var extension) ? extension : MemoExtension;

        public override string IndexExtensionOf(string table) =>
            MemoExtensionOf(table) == ".DCT" ? ".DCX" : IndexExtension;

        public override MemoFile CreateMemo(DataFile file, TextCodec text) =>
            FptFile.Create(
                file,
                text,
                RuntimeState.MemoBlockSize == UsualMemoBlockSize ? FoxProMemoBlockSize : RuntimeState.MemoBlockSize
            );

        public override KeyFormat CreateKeyFormat(TextCodec text, OrderDefinition definition, Usual blank) =>
            new VisualFoxProKeyFormat(text, definition.NullMark, blank);
    }
}
