using VoRuntime.Data.Storage;

namespace VoRuntime.Data.Tables;

/// <summary>
/// The record, file and header locks of a table: single bytes far beyond its end, where X# puts them.
/// </summary>
internal sealed class TableLocks(DbfFile table, bool likeFoxPro)
{
    private const long FoxProOffset = 0x40000000;

    private readonly DataFile file = table.File;
    private readonly long fileLockLength =
        likeFoxPro ? uint.MaxValue - FoxProOffset - 1
        : table.Header.IsAnsi ? 0x7FFFFFFF
        : 1_000_000_000;
    private readonly HashSet<uint> records = [];

    /// <summary>The byte that guards the header. Those that guard the records come after it.</summary>
    public long Offset { get; } = likeFoxPro ? FoxProOffset : table.Header.IsAnsi ? 0x80000000 : 1_000_000_000;

    public bool HasFileLock { get; private set; }

    public IReadOnlyCollection<uint> Records => records;

    public bool HasRecordLock(uint number) => records.Contains(number);

    public bool MayWrite(uint number) => !file.Mode.Shared || HasFileLock || records.Contains(number);

    public void LockHeader() => file.Lock(Offset, 1);

    public void UnlockHeader() => file.Unlock(Offset, 1);

    public bool LockRecord(uint number)
    {
        if (MayWrite(number))
        {
            return true;
        }

        for (var tries = RuntimeState.LockTries; !file.TryLock(OffsetOf(number), 1); tries--)
        {
            if (tries <= 1)
            {
                return false;
            }

            Thread.Sleep(1);
        }

        table.ForgetReadAhead();
        return records.Add(number);
    }

    public bool LockFile()
    {
        if (!file.Mode.Shared || HasFileLock)
        {
            return true;
        }

        UnlockRecords();
        table.ForgetReadAhead();
        return HasFileLock = file.TryLock(Offset + 1, fileLockLength);
    }

    public void UnlockRecord(uint number)
    {
        if (records.Remove(number))
        {
            file.Unlock(OffsetOf(number), 1);
        }
    }

    public void UnlockRecords()
    {
        foreach (var number in records)
        {
            file.Unlock(OffsetOf(number), 1);
        }

        records.Clear();
    }

    public void UnlockAll()
    {
        UnlockRecords();
        if (HasFileLock)
        {
            file.Unlock(Offset + 1, fileLockLength);
            HasFileLock = false;
        }
    }

    private long OffsetOf(uint number) => Offset + (likeFoxPro ? table.PositionOf(number) : number);
}
