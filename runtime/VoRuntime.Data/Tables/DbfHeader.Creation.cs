using VoRuntime.Data.Storage;
using VoRuntime.RDD.Enums;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Tables;

// The header of a new table.
internal sealed partial class DbfHeader
{
    /// <summary>The bytes of the header of an empty table, with today's date still to be set.</summary>
    public static byte[] Describe(IReadOnlyList<DbfField> fields, byte version)
    {
        var isVisual = IsVisualVersion(version);
        fields = isVisual ? WithBitsField(fields) : fields;
        var endOfFields = BlockSize * (fields.Count + 1);
        var bytes = new byte[endOfFields + 1 + (isVisual ? BacklinkSize : 1)];
        var offset = 1;
        for (var i = 0; i < fields.Count; offset += fields[i++].Length)
        {
            DescribeField(fields[i], offset, bytes, BlockSize * (i + 1), isVisual);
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
        bytes[FlagsAt] = isVisual && fields.Any(field => field.IsMemo) ? HasMemoFlag : (byte)0;
        bytes[CodePageAt] = TextCodec.MarkOf(TextCodec.CurrentCodePage);
        bytes[endOfFields] = EndOfFields;
        return bytes;
    }

    public static void WriteCounter(Span<byte> bytes, (int Next, byte Step) counter)
    {
        WriteInt32LittleEndian(bytes, counter.Next);
        bytes[sizeof(int)] = counter.Step;
    }

    private static IReadOnlyList<DbfField> WithBitsField(IReadOnlyList<DbfField> fields)
    {
        const DBFFieldFlags Flags = DBFFieldFlags.System | DBFFieldFlags.Binary;
        var bits = CountBits(fields);
        return bits == 0
            ? fields
            : [.. fields, new DbfField("_NullFlags", DbfField.BitsType, (bits + 7) / 8, 0) { Flags = Flags }];
    }

    private static void DescribeField(DbfField field, int offset, byte[] bytes, int at, bool isVisual)
    {
        var encoding = RuntimeState.GetEncoding(TextCodec.CurrentCodePage);
        HeaderText.Write(bytes, at, DbfField.MaxNameLength, field.Name, encoding);
        bytes[at + FieldTypeAt] = (byte)field.Type;
        WriteInt32LittleEndian(bytes.AsSpan(at + FieldOffsetAt), offset);
        bytes[at + FieldLengthAt] = (byte)field.Length;
        bytes[at + FieldDecimalsAt] = (byte)(field.Type == 'C' ? field.Length >> 8 : field.Decimals);
        bytes[at + FieldFlagsAt] = isVisual ? (byte)field.Flags : (byte)0;
        if (isVisual && field.IsAutoIncrement)
        {
            WriteCounter(bytes.AsSpan(at + FieldCounterAt), field.Counter);
        }
    }
}
