using VoRuntime.Data.Storage;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Tables;

/// <summary>The header of a DBF file: 32 bytes about the table, and 32 about each field.</summary>
internal sealed class DbfHeader
{
    public const int DateAt = 1;
    public const int CountAt = 4;
    public const int FlagsAt = 28;

    private const int BlockSize = 32;
    private const int HeaderLengthAt = 8;
    private const int RecordLengthAt = 10;
    private const int CodePageAt = 29;
    private const int FieldTypeAt = 11;
    private const int FieldOffsetAt = 12;
    private const int FieldLengthAt = 16;
    private const int FieldDecimalsAt = 17;
    private const byte EndOfFields = 0x0D;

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
        Fields = ReadFields(file, bytes);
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

    /// <summary>The bytes of the header of an empty table, with today's date still to be set.</summary>
    public static byte[] Describe(IReadOnlyList<DbfField> fields, byte version)
    {
        var bytes = new byte[(BlockSize * (fields.Count + 1)) + 2];
        var encoding = RuntimeState.GetEncoding(TextCodec.CurrentCodePage);
        var offset = 1;
        for (var i = 0; i < fields.Count; offset += fields[i++].Length)
        {
            var (field, at) = (fields[i], BlockSize * (i + 1));
            HeaderText.Write(bytes, at, DbfField.MaxNameLength, field.Name, encoding);
            bytes[at + FieldTypeAt] = (byte)field.Type;
            WriteInt32LittleEndian(bytes.AsSpan(at + FieldOffsetAt), offset);
            bytes[at + FieldLengthAt] = (byte)field.Length;
            bytes[at + FieldDecimalsAt] = (byte)(field.Type == 'C' ? field.Length >> 8 : field.Decimals);
        }

        if (offset > ushort.MaxValue || bytes.Length > short.MaxValue)
        {
            throw DataErrors.Argument(
                Subcodes.EDB_DBSTRUCT,
                $"A table cannot have {fields.Count} fields of {offset} bytes in all"
            );
        }

        bytes[0] = version;
        WriteUInt16LittleEndian(bytes.AsSpan(HeaderLengthAt), (ushort)bytes.Length);
        WriteUInt16LittleEndian(bytes.AsSpan(RecordLengthAt), (ushort)offset);
        bytes[CodePageAt] = TextCodec.MarkOf(TextCodec.CurrentCodePage);
        bytes[bytes.Length - 2] = EndOfFields;
        return bytes;
    }

    public byte[] BlankRecord()
    {
        var record = new byte[RecordLength];
        record.AsSpan().Fill((byte)' ');
        foreach (var field in Fields.Where(field => field.IsBinary))
        {
            field.In(record).Clear();
        }

        return record;
    }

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
            );
            field.Offset = offset;
            offset += field.Length;
            fields.Add(field.IsValid ? field : throw Invalid(file, $"field {fields.Count + 1}, {field}, is not valid"));
        }

        return fields.Count > 0 && offset == RecordLength
            ? [.. fields]
            : throw Invalid(file, $"its fields take {offset} bytes, but its records have {RecordLength}");
    }
}
