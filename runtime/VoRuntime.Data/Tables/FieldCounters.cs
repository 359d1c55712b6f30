using VoRuntime.Data.Storage;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Tables;

/// <summary>The counters of auto-increment fields, which stand in the table's header.</summary>
/// <remarks>
/// A counter is written before the record that took its value, so a killed program repeats no number.
/// </remarks>
internal sealed class FieldCounters(DbfFile table)
{
    private readonly byte[] stored = new byte[DbfHeader.CounterSize];

    public (int Next, byte Step) Read(DbfField field)
    {
        if (table.File.Mode.Shared)
        {
            field.Counter = DbfHeader.ReadCounter(
                table.File.ReadExactly(table.Header.PositionOfCounter(field), stored, "the list of fields")
            );
        }

        return field.Counter;
    }

    /// <summary>Changes a counter. In a shared table the caller holds the header's lock.</summary>
    public void Write(DbfField field, long next, byte step)
    {
        field.Counter =
            next is >= int.MinValue and <= int.MaxValue
                ? ((int)next, step)
                : throw DataErrors.InFile(
                    Gencode.EG_LIMIT,
                    Subcodes.ERDD_DATAWIDTH,
                    table.File.Path,
                    $"the auto-increment field {field.Name} has run out of numbers"
                );
        DbfHeader.WriteCounter(stored, field.Counter);
        table.File.Write(table.Header.PositionOfCounter(field), stored);
    }

    /// <summary>Gives a field of a new record the next number.</summary>
    public void Number(DbfField field, byte[] record)
    {
        var (next, step) = Read(field);
        Write(field, (long)next + step, step);
        WriteInt32LittleEndian(field.In(record), next);
    }

    /// <summary>Makes sure that the counter is past the number that a record brought with it.</summary>
    public void Pass(DbfField field, byte[] record)
    {
        var (given, (next, step)) = (ReadInt32LittleEndian(field.In(record)), Read(field));
        if (given >= next)
        {
            Write(field, (long)given + step, step);
        }
    }
}
