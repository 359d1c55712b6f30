using VoRuntime.Data.Storage;
using VoRuntime.RDD.Enums;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Tables;

/// <summary>The header of a DBF file: 32 bytes about the table, and 32 about each field.</summary>
internal sealed partial class DbfHeader
{
    public const int DateAt = 1;
    public const int CountAt = 4;
    public const int FlagsAt = 28;
    public const int CounterSize = 5;

    private const int BlockSize = 32;
    private const int HeaderLengthAt = 8;
    private const int RecordLengthAt = 10;
    private const int CodePageAt = 29;
    private const int FieldTypeAt = 11;
    private const int FieldOffsetAt = 12;
    private const int FieldLengthAt = 16;
    private const int FieldDecimalsAt = 17;
    private const int FieldFlagsAt = 18;
    private const int FieldCounterAt = 19;
    private const int BacklinkSize = 263;
    private const byte EndOfFields = 0x0D;
    private const byte HasMemoFlag = 2;
    private const byte DatabaseFlag = 4;

    private static readonly byte[] Versions =
    [
        0x02,
        0x03,
        0x04,
        0x05,
        0x07,
        0x30,
        0x31,
        0x32,
        0x43,
        0x63,
        0x83,
        0x87,
        0x8B,
        0x8E,
        0xCB,
        0xE5,
        0xF5,
        0xFB,
    ];

    private DbfHeader(DataFile file, byte[] bytes)
    {
        Length = bytes.Length;
        RecordLength = ReadUInt16LittleEndian(bytes.AsSpan(RecordLengthAt));
        var mark = bytes[CodePageAt];
        IsAnsi = mark == 0 ? RuntimeState.Ansi : mark is 0x03 or (>= 0xC8 and <= 0xCB);
        CodePage = TextCodec.CodePageOf(mark);
        var holdsAnsi = !IsAnsi && RuntimeState.Ansi && RuntimeState.AnsiInOemTables;
        Text = OpenCodec(file, holdsAnsi ? RuntimeState.WinCodePage : CodePage);
        NtxExpressionText = holdsAnsi ? OpenCodec(file, RuntimeState.DosCodePage) : Text;
        IsVisualFoxPro = IsVisualVersion(bytes[0]);
        IsDatabase = IsVisualFoxPro && (bytes[FlagsAt] & DatabaseFlag) != 0;
        Fields = ReadFields(file, bytes);
        AssignBits(file);
        var backlinkAt = (BlockSize * (Fields.Length + 1)) + 1;
        Backlink =
            IsVisualFoxPro && backlinkAt < bytes.Length
                ? HeaderText.Read(bytes, backlinkAt, bytes.Length - backlinkAt, Text.Encoding)
                : "";
    }

    public int Length { get; }

    public int RecordLength { get; }

    public bool IsAnsi { get; }

    /// <summary>The code page that the header names, which need not be that of <see cref="Text"/>.</summary>
    public int CodePage { get; }

    /// <summary>The code page of NTX keys that are more than one field, which X# leaves in OEM.</summary>
    public TextCodec NtxExpressionText { get; }

    /// <summary>The code page of the fields and memos.</summary>
    public TextCodec Text { get; }

    public DbfField[] Fields { get; }

    public bool IsVisualFoxPro { get; }

    /// <summary>Whether the table is a DBC file.</summary>
    public bool IsDatabase { get; }

    /// <summary>The path from the table to its database; empty for a free table.</summary>
    public string Backlink { get; }

    public static DbfHeader Read(DataFile file)
    {
        var start = file.ReadExactly(0, new byte[BlockSize], "the header");
        int length = ReadUInt16LittleEndian(start.AsSpan(HeaderLengthAt));
        if (Array.IndexOf(Versions, start[0]) < 0)
        {
            throw Invalid(file, $"its first byte, 0x{start[0]:X2}, is not that of a DBF table");
        }

        return length > 2 * BlockSize
            ? new DbfHeader(file, file.ReadExactly(0, new byte[length], "the list of fields"))
            : throw Invalid(file, "its header has no fields");
    }

    public static (int Next, byte Step) ReadCounter(ReadOnlySpan<byte> bytes) =>
        (ReadInt32LittleEndian(bytes), Math.Max((byte)1, bytes[sizeof(int)]));

    public int PositionOfCounter(DbfField field) => (BlockSize * (Array.IndexOf(Fields, field) + 1)) + FieldCounterAt;

    public byte[] BlankRecord()
    {
        var record = new byte[RecordLength];
        record.AsSpan().Fill((byte)' ');
        foreach (var field in Fields.Where(field => field.IsBinary))
        {
            field.In(record).Clear();
        }

        foreach (var field in Fields.Where(field => field.HasVariableLength))
        {
            VariableFields.Write(field, record, []);
        }

        return record;
    }

    private static bool IsVisualVersion(byte version) => version is >= 0x30 and <= 0x32;

    private static int CountBits(IReadOnlyList<DbfField> fields) =>
        fields.Count(field => field.HasVariableLength) + fields.Count(field => field.IsNullable);

    private static TextCodec OpenCodec(DataFile file, int codePage)
    {
        try
        {
            return new TextCodec(RuntimeState.GetEncoding(codePage));
        }
        catch (Exception e) when (e is NotSupportedException or ArgumentException)
        {
            throw DataErrors.InFile(
                Gencode.EG_UNSUPPORTED,
                Subcodes.ERDD_UNSUPPORTED,
                file.Path,
                $".NET does not know its code page, {codePage}"
            );
        }
    }

    private static RDD.RddError Invalid(DataFile file, string cause) =>
        DataErrors.InFile(Gencode.EG_CORRUPTION, Subcodes.ERDD_CORRUPT_HEADER, file.Path, cause);

    private void AssignBits(DataFile file)
    {
        if (Array.Find(Fields, field => field.Type == DbfField.BitsType) is not { } bits)
        {
            return;
        }

        if (CountBits(Fields) > 8 * bits.Length)
        {
            throw Invalid(file, $"its fields need {CountBits(Fields)} bits, but {bits.Name} has {8 * bits.Length}");
        }

        var position = 8 * bits.Offset;
        foreach (var field in Fields)
        {
            field.LengthBit = field.HasVariableLength ? new RecordBit(position++) : default;
            field.NullBit = field.IsNullable ? new RecordBit(position++) : default;
        }
    }

    private DbfField[] ReadFields(DataFile file, byte[] bytes)
    {
        var fields = new List<DbfField>();
        var offset = 1;
        for (var at = BlockSize; at + BlockSize <= bytes.Length && bytes[at] != EndOfFields; at += BlockSize)
        {
            var name = HeaderText.Read(bytes, at, DbfField.MaxNameLength + 1, Text.Encoding).ToUpperInvariant();
            var (type, length, decimals) = (
                (char)bytes[at + FieldTypeAt],
                (int)bytes[at + FieldLengthAt],
                (int)bytes[at + FieldDecimalsAt]
            );

            // Clipper keeps the high byte of a long text field's length in the decimals.
            var field = new DbfField(
                name,
                type,
                type == 'C' ? length + (256 * decimals) : length,
                type is 'N' or 'F' or 'B' or 'Y' ? decimals : 0
            )
            {
                Offset = offset,
                Flags = IsVisualFoxPro ? (DBFFieldFlags)bytes[at + FieldFlagsAt] : DBFFieldFlags.None,
                Counter = ReadCounter(bytes.AsSpan(at + FieldCounterAt)),
            };
            offset += field.Length;
            fields.Add(field.IsValid ? field : throw Invalid(file, $"field {fields.Count + 1}, {field}, is not valid"));
        }

        return fields.Count > 0 && offset == RecordLength
            ? [.. fields]
            : throw Invalid(file, $"its fields take {offset} bytes, but its records have {RecordLength}");
    }
}
