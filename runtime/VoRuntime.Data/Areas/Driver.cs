using System.Text;
using VoRuntime.Data.Indexes;
using VoRuntime.Data.Indexes.Cdx;
using VoRuntime.Data.Indexes.Ntx;
using VoRuntime.Data.Memos;
using VoRuntime.Data.Orders;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;

namespace VoRuntime.Data.Areas;

/// <summary>A database driver (RDD): the memo and index formats that go with a DBF file.</summary>
internal abstract partial class Driver(string name)
{
    public const string TableExtension = ".DBF";

    // The first three are the drivers; the others are their lower layers, or differ only in the memo file.
    private static readonly Driver[] Known =
    [
        new Clipper("DBFNTX"),
        new FoxPro("DBFCDX"),
        new VisualFoxPro(),
        new Clipper("DBFDBT"),
        new FoxPro("DBFFPT"),
        new Clipper("DBF"),
        new Clipper("CAVODBF"),
        new Clipper("DBFMEMO") { HasDbvMemos = true },
        new FoxPro("DBFMEMOCDX") { HasDbvMemos = true },
    ];

    public string Name { get; } = name;

    /// <summary>Whether an index file holds many orders.</summary>
    public abstract bool IsCompound { get; }

    /// <summary>Whether nulls, auto-increment fields and databases count, and locks are FoxPro's.</summary>
    public virtual bool IsVisualFoxPro => false;

    public bool OpensStructuralIndex => Name is "DBFCDX" or "DBFMEMOCDX" or VisualFoxProName && RuntimeState.AutoOpen;

    /// <summary>Whether memos are in a DBV file, which is an FPT file that the table's header does not flag.</summary>
    public bool HasDbvMemos { get; private init; }

    public bool HasTypedMemos => IsCompound || HasDbvMemos;

    public abstract string IndexExtension { get; }

    public string MemoExtension =>
        HasDbvMemos ? ".DBV"
        : RuntimeState.GetValue<string>(Set.MemoExt) is { Length: > 0 } chosen ? "." + chosen.TrimStart('.')
        : IsCompound ? ".FPT"
        : ".DBT";

    /// <summary>Finds a driver by name; the empty name is the default driver.</summary>
    public static Driver Named(string? name)
    {
        var wanted = (string.IsNullOrEmpty(name) ? RuntimeState.DefaultRDD : name!).Trim();
        return Array.Find(Known, driver => driver.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
            ?? throw DataErrors.Argument(
                Subcodes.EDB_RDDNOTFOUND,
                $"There is no driver {wanted}; this runtime has DBFNTX, DBFCDX and DBFVFP"
            );
    }

    /// <summary>The first byte of a new table.</summary>
    public abstract byte TableVersion(IReadOnlyList<DbfField> fields);

    public virtual bool CanCreate(DbfField field) => field.Type is 'C' or 'N' or 'D' or 'L' or 'M';

    public virtual string MemoExtensionOf(string table) => MemoExtension;

    /// <summary>The extension of the index that opens with a table.</summary>
    public virtual string IndexExtensionOf(string table) => IndexExtension;

    public MemoFile OpenMemo(DataFile file, TextCodec text) =>
        HasTypedMemos ? FptFile.Open(file, text) : DbtFile.Open(file, text);

    public virtual MemoFile CreateMemo(DataFile file, TextCodec text) =>
        HasTypedMemos ? FptFile.Create(file, text, RuntimeState.MemoBlockSize) : DbtFile.Create(file, text);

    public abstract IndexFile OpenIndex(string path, OpenMode mode, Encoding encoding);

    public abstract KeyFormat CreateKeyFormat(TextCodec text, OrderDefinition definition, Usual blank);

    /// <summary>As much of an order's name as its file keeps.</summary>
    public string StoredOrderName(string orderName) =>
        orderName.Substring(0, Math.Min(orderName.Length, IsCompound ? CdxFile.NameLength : 11));

    /// <summary>
    /// Sets the size of a new order's keys from the key of a blank record, and checks the format's limits.
    /// </summary>
    public void Measure(OrderDefinition definition, Usual blank, WorkArea area)
    {
        var field = area.FindField(definition.KeyExpression.Trim());
        (definition.KeyLength, definition.KeyDecimals) =
            blank.IsString ? (field is { Type: 'C' } ? field.Length : ((string)blank ?? "").Length, 0)
            : blank.IsLogic ? (1, 0)
            : blank.IsNumeric ? MeasureNumber(blank, field)
            : (8, 0);
        if (definition.KeyLength == 0 && IsVisualFoxPro)
        {
            // A trimmed key, which FoxPro programs often have, gets the room of its fields.
            definition.KeyLength = OrderKeys.FieldsIn(area, definition.KeyExpression).Sum(each => each.Length);
        }

        definition.KeyLength += definition.NullMark != NullMark.None && definition.KeyLength > 0 ? 1 : 0;

        var encoding = area.Table.Header.Text.Encoding;
        var (key, condition) = (
            encoding.GetByteCount(definition.KeyExpression),
            encoding.GetByteCount(definition.Condition)
        );
        var maxKeyLength = IsCompound ? CdxFile.MaxKeyLength : KeyCollation.MaxKeyLength;
        var problem =
            definition.KeyLength == 0 ? "is empty for a blank record"
            : definition.KeyLength > maxKeyLength ? $"is longer than {maxKeyLength} characters"
            : (
                IsCompound
                    ? key + condition > CdxTagHeader.ExpressionSpace
                    : Math.Max(key, condition) > NtxFile.MaxExpressionLength
            )
                ? "or its condition has more text than the index can store"
            : null;
        if (problem is not null)
        {
            throw DataErrors.InFile(
                Gencode.EG_SYNTAX,
                Subcodes.EDB_EXPR_WIDTH,
                area.Path,
                $"the key {definition.KeyExpression} {problem}"
            );
        }
    }

    protected abstract (int Length, int Decimals) MeasureNumber(Usual blank, DbfField? field);

    private bool FlagsMemo(IReadOnlyList<DbfField> fields) => !HasDbvMemos && fields.Any(field => field.IsMemo);

    private sealed class Clipper(string name) : Driver(name)
    {
        public override bool IsCompound => false;

        public override string IndexExtension => ".NTX";

        public override byte TableVersion(IReadOnlyList<DbfField> fields)
        {
            // VO's ANSI flag beside the memo flag makes other readers expect dBASE IV memos. The code page byte says
            // the same.
            var marksAnsi =
                RuntimeState.Ansi
                && RuntimeState.Dialect is XSharpDialect.VO or XSharpDialect.Vulcan or XSharpDialect.Core;
            return (byte)(
                FlagsMemo(fields) ? 0x83
                : marksAnsi ? 0x07
                : 0x03
            );
        }

        public override IndexFile OpenIndex(string path, OpenMode mode, Encoding encoding) =>
            NtxFile.Open(path, mode, encoding);

        public override KeyFormat CreateKeyFormat(TextCodec text, OrderDefinition definition, Usual blank) =>
            new NtxKeyFormat(text, definition.KeyDecimals);

        protected override (int Length, int Decimals) MeasureNumber(Usual blank, DbfField? field)
        {
            if (field is { Type: 'N' or 'F' })
            {
                return (field.Length, field.Decimals);
            }

            string text = VoFunctions.Str(blank);
            var point = text.IndexOfAny(['.', ',']);
            return (text.Length, point < 0 ? 0 : text.Length - point - 1);
        }
    }

    private class FoxPro(string name) : Driver(name)
    {
        public override bool IsCompound => true;

        public override string IndexExtension => ".CDX";

        public override byte TableVersion(IReadOnlyList<DbfField> fields) => (byte)(FlagsMemo(fields) ? 0xF5 : 0x03);

        public override IndexFile OpenIndex(string path, OpenMode mode, Encoding encoding) =>
            CdxFile.Open(path, mode, encoding);

        public override KeyFormat CreateKeyFormat(TextCodec text, OrderDefinition definition, Usual blank) =>
            new CdxKeyFormat(text);

        protected override (int Length, int Decimals) MeasureNumber(Usual blank, DbfField? field) =>
            (field is { Type: 'I' } ? 4 : 8, 0);
    }
}
