using VoRuntime.Data.Tables;

namespace VoRuntime.Data.Areas;

// Auto-increment fields.
internal sealed partial class WorkArea
{
    private readonly DbfField[] countedFields;
    private readonly FieldCounters counters;

    /// <summary>Whether this is a copy being made, whose records bring their numbers with them.</summary>
    public bool KeepsGivenNumbers { get; set; }

    /// <summary>Whether only the table gives a field its values.</summary>
    public bool Numbers(DbfField field) => field.IsAutoIncrement && Driver.IsVisualFoxPro && !KeepsGivenNumbers;

    /// <summary>Returns a field's counter, and changes the parts of it that are given.</summary>
    public (int Next, byte Step) ExchangeCounter(DbfField field, long? next, long? step)
    {
        if (next is null && step is null)
        {
            return counters.Read(field);
        }

        RequireWritable();
        if (step is < 1 or > byte.MaxValue)
        {
            throw Failure(Gencode.EG_ARG, Subcodes.ERDD_DATAWIDTH, $"the step of {field.Name} must be from 1 to 255");
        }

        Locks.LockHeader();
        try
        {
            var previous = counters.Read(field);
            counters.Write(field, next ?? previous.Next, (byte)(step ?? previous.Step));
            return previous;
        }
        finally
        {
            Locks.UnlockHeader();
        }
    }

    // The blank record, with the next number in each auto-increment field.
    private byte[] NewRecord()
    {
        if (countedFields.Length == 0 || KeepsGivenNumbers)
        {
            return blank;
        }

        var numbered = (byte[])blank.Clone();
        foreach (var field in countedFields)
        {
            counters.Number(field, numbered);
        }

        return numbered;
    }

    private void RefuseNumber(DbfField field)
    {
        if (RuntimeState.GetValue<bool>(Set.AutoIncError))
        {
            throw Failure(
                Gencode.EG_READONLY,
                Subcodes.ERDD_READONLY,
                $"the auto-increment field {field.Name} is read-only"
            );
        }
    }
}
