using VoRuntime.Data.Storage;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Tables;

/// <summary>Converts between values and the fields of a record. For a memo field that is its block number.</summary>
internal static class FieldValues
{
    public static Usual Read(DbfField field, byte[] record, TextCodec text)
    {
        var bytes = field.In(record);
        return field.Type switch
        {
            'N' or 'F' => new VoFloat(FieldText.ParseNumber(bytes), field.Length, field.Decimals),
            'D' => FieldText.ParseDate(bytes),
            'L' => (char)bytes[0] is 'T' or 't' or 'Y' or 'y',
            'I' => ReadInt32LittleEndian(bytes),
            'B' => new VoFloat(BitConverter.Int64BitsToDouble(ReadInt64LittleEndian(bytes)), -1, -1),
            'Y' => new VoCurrency(ReadInt64LittleEndian(bytes) / 10000m),
            'T' => ReadDateTime(bytes),
            'V' => text.Decode(record, field.Offset, field.Length).TrimEnd(),
            _ => (Usual)text.Decode(record, field.Offset, field.Length),
        };
    }

    /// <summary>Stores a value. As in X#, NIL leaves the field as it is.</summary>
    public static void Write(DbfField field, byte[] record, Usual value, DbfFile table)
    {
        var bytes = field.In(record);
        switch (field.Type)
        {
            case 'C' when value.IsString:
                table.Header.Text.EncodePadded((string)value ?? "", bytes);
                break;
            case 'N' or 'F' when value.IsNumeric:
                if (!FieldText.FormatNumber((double)value, field.Decimals, bytes))
                {
                    throw DataErrors.InFile(
                        Gencode.EG_DATAWIDTH,
                        Subcodes.ERDD_DATAWIDTH,
                        table.File.Path,
                        $"{value} is too large for field {field}"
                    );
                }

                break;
            case 'D' when value.IsDate || value.IsDateTime:
                FieldText.FormatDate((VoDate)value, bytes);
                break;
            case 'L' when value.IsLogic:
                bytes[0] = (byte)((bool)value ? 'T' : 'F');
                break;
            case 'I' when value.IsNumeric:
                WriteInt32LittleEndian(bytes, Convert.ToInt32((double)value));
                break;
            case 'B' when value.IsNumeric:
                WriteInt64LittleEndian(bytes, BitConverter.DoubleToInt64Bits((double)value));
                break;
            case 'Y' when value.IsNumeric:
                WriteInt64LittleEndian(bytes, (long)((decimal)value * 10000m));
                break;
            case 'T' when value.IsDate || value.IsDateTime:
                var moment = (DateTime)value;
                WriteInt32LittleEndian(bytes, moment == default ? 0 : JulianDays.Of(moment));
                WriteInt32LittleEndian(bytes.Slice(4), (int)moment.TimeOfDay.TotalMilliseconds);
                break;
            case 'C' when Usual.ToObject(value) is char character:
                table.Header.Text.EncodePadded(character.ToString(), bytes);
                break;
            case var _ when Usual.ToObject(value) is not (null or DBNull):
                throw WrongType(field, value, table);
        }
    }

    public static Exception WrongType(DbfField field, Usual value, DbfFile table) =>
        DataErrors.InFile(
            Gencode.EG_DATATYPE,
            Subcodes.ERDD_DATATYPE,
            table.File.Path,
            $"field {field} cannot hold a value of type {VoFunctions.ValType(value)}"
        );

    public static uint ReadBlockNumber(DbfField field, byte[] record) =>
        field.Length == 4
            ? ReadUInt32LittleEndian(field.In(record))
            : (uint)Math.Abs(FieldText.ParseNumber(field.In(record)));

    public static void WriteBlockNumber(DbfField field, byte[] record, uint block)
    {
        if (field.Length == 4)
        {
            WriteUInt32LittleEndian(field.In(record), block);
        }
        else if (block == 0)
        {
            field.In(record).Fill((byte)' ');
        }
        else
        {
            FieldText.FormatNumber(block, 0, field.In(record));
        }
    }

    private static DateTime ReadDateTime(ReadOnlySpan<byte> bytes) =>
        JulianDays.ToDateTime(ReadInt32LittleEndian(bytes)) is { Ticks: > 0 } day
            ? day.AddSeconds(Math.Round(ReadInt32LittleEndian(bytes.Slice(4)) / 1000.0))
            : default;
}
