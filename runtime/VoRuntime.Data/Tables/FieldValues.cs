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
            'V' or 'Q' => VariableFields.Read(field, record, text),
            _ => (Usual)text.Decode(record, field.Offset, field.Length),
        };
    }

    /// <summary>Whether a value is null, for which dialects other than FoxPro have only NIL.</summary>
    public static bool IsNull(Usual value) => Usual.ToObject(value) is null or DBNull;

    /// <summary>The ten-thousandths in which currency is stored; null if there are too many.</summary>
    public static long? CurrencyUnits(Usual value) =>
        Math.Abs((double)value) < 1e15 && (decimal)value * 10000m is >= long.MinValue and <= long.MaxValue and var units
            ? (long)units
            : null;

    /// <summary>Stores a value. As in X#, a null empties an integer or a time, and leaves the rest as it is.</summary>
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
                    throw TooLarge(field, value, table);
                }

                break;
            case 'D' when value.IsDate || value.IsDateTime:
                FieldText.FormatDate((VoDate)value, bytes);
                break;
            case 'L' when value.IsLogic:
                bytes[0] = (byte)((bool)value ? 'T' : 'F');
                break;
            default:
                WriteOther(field, record, value, table);
                break;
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

    private static void WriteOther(DbfField field, byte[] record, Usual value, DbfFile table)
    {
        var bytes = field.In(record);
        switch (field.Type)
        {
            case 'I' when value.IsNumeric:
                WriteInt32LittleEndian(
                    bytes,
                    Math.Round((double)value) is >= int.MinValue and <= int.MaxValue and var whole
                        ? (int)whole
                        : throw TooLarge(field, value, table)
                );
                break;
            case 'B' when value.IsNumeric:
                WriteInt64LittleEndian(bytes, BitConverter.DoubleToInt64Bits((double)value));
                break;
            case 'Y' when value.IsNumeric:
                WriteInt64LittleEndian(bytes, CurrencyUnits(value) ?? throw TooLarge(field, value, table));
                break;
            case 'T' when value.IsDate || value.IsDateTime:
                var moment = (DateTime)value;
                WriteInt32LittleEndian(bytes, moment == default ? 0 : JulianDays.Of(moment));
                WriteInt32LittleEndian(bytes.Slice(4), 1000 * (int)moment.TimeOfDay.TotalSeconds);
                break;
            case 'I' or 'T' when IsNull(value):
                bytes.Clear();
                break;
            case 'V' or 'Q' when BytesOf(value, table.Header.Text) is { } content:
                VariableFields.Write(field, record, content);
                break;
            case 'C' when Usual.ToObject(value) is char character:
                table.Header.Text.EncodePadded(character.ToString(), bytes);
                break;
            case var _ when !IsNull(value):
                throw WrongType(field, value, table);
        }
    }

    private static RDD.RddError TooLarge(DbfField field, Usual value, DbfFile table) =>
        DataErrors.InFile(
            Gencode.EG_DATAWIDTH,
            Subcodes.ERDD_DATAWIDTH,
            table.File.Path,
            $"{value} is too large for field {field}"
        );

    private static byte[]? BytesOf(Usual value, TextCodec text) =>
        Usual.ToObject(value) switch
        {
            string content => text.Encoding.GetBytes(content),
            VoBinary content => content.Value,
            var other => other as byte[],
        };

    private static DateTime ReadDateTime(ReadOnlySpan<byte> bytes) =>
        JulianDays.ToDateTime(ReadInt32LittleEndian(bytes)) is { Ticks: > 0 } day
            ? new DateTime(
                Math.Min(DateTime.MaxValue.Ticks, day.Ticks + (Seconds(bytes.Slice(4)) * TimeSpan.TicksPerSecond))
            )
            : default;

    private static long Seconds(ReadOnlySpan<byte> milliseconds) =>
        (long)Math.Round(Math.Max(0, ReadInt32LittleEndian(milliseconds)) / 1000.0);
}
