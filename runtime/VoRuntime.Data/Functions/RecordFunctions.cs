using VoRuntime.Data.Areas;
using static VoRuntime.Data.Areas.AreaCall;

namespace VoRuntime.Data;

// Adding, deleting and locking records.
public static partial class DataFunctions
{
    /// <summary>Adds a blank record and, in a shared table, locks it. A failure sets <see cref="NetErr()"/>.</summary>
    /// <param name="lReleaseLocks">Whether to release the other record locks; true by default.</param>
    /// <param name="uArea">The area; by default the selected one.</param>
    public static bool DbAppend(Usual lReleaseLocks = default, Usual uArea = default)
    {
        var appended = uArea.IsNil
            ? VoDbAppend(Clauses.Flag(lReleaseLocks, true))
            : AppendInArea(Clauses.Flag(lReleaseLocks, true), uArea);
        if (!appended)
        {
            RuntimeState.NetErr = true;
        }

        return OrRaiseDamage(nameof(DbAppend), appended);
    }

    /// <summary>Adds a blank record and, in a shared table, locks it.</summary>
    public static bool VoDbAppend(bool lReleaseLocks) =>
        Try(nameof(VoDbAppend), lReleaseLocks, static (area, release) => area.Append(release));

    /// <summary>Marks the current record as deleted.</summary>
    public static bool DbDelete() => OrRaise(nameof(DbDelete), VoDbDelete());

    /// <summary>Marks the current record of an area as deleted.</summary>
    public static bool DbDelete(Usual uArea) => DataLanguage.InArea(uArea, DbDelete);

    /// <inheritdoc cref="DbDelete()"/>
    public static bool VoDbDelete() => Try(nameof(VoDbDelete), static area => area.SetDeleted(true));

    /// <summary>What the DELETE command calls.</summary>
    public static bool __DbDelete() => WithAutoLock(DbDelete);

    /// <summary>Takes the deletion mark off the current record.</summary>
    public static bool DbRecall() => OrRaise(nameof(DbRecall), VoDbRecall());

    /// <summary>Takes the deletion mark off the current record of an area.</summary>
    public static bool DbRecall(Usual uArea) => DataLanguage.InArea(uArea, DbRecall);

    /// <inheritdoc cref="DbRecall()"/>
    public static bool VoDbRecall() => Try(nameof(VoDbRecall), static area => area.SetDeleted(false));

    /// <summary>What the RECALL command calls.</summary>
    public static bool __DbRecall() => WithAutoLock(DbRecall);

    /// <summary>Whether the current record is marked as deleted.</summary>
    public static bool Deleted() => Ask(nameof(Deleted), static area => area.IsDeleted, false);

    /// <summary>Whether the current record of an area is marked as deleted.</summary>
    public static bool Deleted(Usual uArea) => DataLanguage.InArea(uArea, Deleted);

    /// <inheritdoc cref="Deleted()"/>
    public static bool VoDbDeleted() => Deleted();

    /// <summary>Removes the deleted records of an exclusive table, and rebuilds its open orders.</summary>
    public static bool DbPack() => OrRaise(nameof(DbPack), VoDbPack());

    /// <inheritdoc cref="DbPack"/>
    public static bool VoDbPack() => Try(nameof(VoDbPack), static area => area.Pack());

    /// <summary>Removes all records of an exclusive table.</summary>
    public static bool DbZap() => OrRaise(nameof(DbZap), VoDbZap());

    /// <inheritdoc cref="DbZap"/>
    public static bool VoDbZap() => Try(nameof(VoDbZap), static area => area.Zap());

    /// <summary>Drops the unwritten changes of the current record, and reads it again.</summary>
    public static bool DbBuffRefresh() => Run(nameof(DbBuffRefresh), static area => area.DiscardChanges());

    /// <summary>Does <see cref="DbBuffRefresh()"/> in an area.</summary>
    public static bool DbBuffRefresh(Usual uArea) => DataLanguage.InArea(uArea, DbBuffRefresh);

    /// <summary>Reads the current record again, unless it has unwritten changes.</summary>
    public static bool VoDbBuffRefresh() => Try(nameof(VoDbBuffRefresh), static area => area.Reread());

    /// <summary>A copy of the bytes of the current record.</summary>
    public static byte[]? VoDbRecordGet() => Ask<byte[]?>(nameof(VoDbRecordGet), static area => [.. area.Record], null);

    /// <summary>Replaces the bytes of the current record.</summary>
    public static bool VoDbRecordPut(byte[] aRecord) =>
        Try(nameof(VoDbRecordPut), aRecord, static (area, bytes) => area.PutRecord(bytes));

    /// <summary>Replaces the bytes of the current record with as many from memory.</summary>
    public static unsafe bool VoDbRecordPut(byte* aRecord) =>
        VoDbRecordPut(new ReadOnlySpan<byte>(aRecord, Selected?.Table.Header.RecordLength ?? 0).ToArray());

    /// <summary>Whether the current record is all spaces.</summary>
    public static bool EmptyRecord() =>
        Ask(nameof(EmptyRecord), static area => Array.TrueForAll(area.Record, content => content == ' '), false);

    /// <summary>Locks the current record, releasing all other locks; false if someone else holds it.</summary>
    public static bool RLock() => VoDbRlock(Usual.Nil);

    /// <summary>Locks the current record of an area.</summary>
    public static bool RLock(Usual uArea) => DataLanguage.InArea(uArea, RLock);

    /// <summary>Locks all the records of a list such as "3,7,12" in an area, or none of them.</summary>
    public static bool RLock(string cRecordNumberList, Usual uArea) =>
        !string.IsNullOrWhiteSpace(cRecordNumberList) && DataLanguage.InArea(uArea, () =>
        {
            var numbers = Array.ConvertAll(
                cRecordNumberList.Split([','], StringSplitOptions.RemoveEmptyEntries),
                text => int.TryParse(text, out var n) ? n : -1
            );
            var refused = Array.FindIndex(numbers, number => number != 0 && !VoDbRlock(number));
            for (var i = 0; i < refused; i++)
            {
                _ = numbers[i] != 0 && VoDbUnlock(numbers[i]);
            }

            return refused < 0;
        });

    /// <summary>Locks a record besides those already locked; without a number, does <see cref="RLock()"/>.</summary>
    public static Usual DbRLock(Usual uRecId = default) => VoDbRlock(uRecId);

    /// <inheritdoc cref="DbRLock"/>
    public static bool VoDbRlock(Usual uRecId) =>
        Ask(nameof(VoDbRlock), area => area.LockRecord(uRecId.IsNumeric ? Clauses.Count(uRecId) : null), false);

    /// <summary>The numbers of the locked records, in rising order.</summary>
    public static VoArray DbRLockList() => (VoArray)DbInfo(DBI_GETLOCKARRAY);

    /// <summary>Locks the whole table; false if someone else holds any lock on it.</summary>
    public static bool Flock() => Ask(nameof(Flock), static area => area.LockFile(), false);

    /// <summary>Locks the whole table of an area.</summary>
    public static bool Flock(Usual uArea) => DataLanguage.InArea(uArea, Flock);

    /// <inheritdoc cref="Flock()"/>
    public static Usual DbFlock() => Flock();

    /// <inheritdoc cref="Flock()"/>
    public static bool VoDbFlock() => Flock();

    /// <summary>Writes the current record and releases all locks of the selected area.</summary>
    public static bool DbUnLock() => OrRaise(nameof(DbUnLock), VoDbUnlock(Usual.Nil));

    /// <summary>Releases the lock of one record.</summary>
    public static bool DbUnLock(int nRecord) => OrRaise(nameof(DbUnLock), VoDbUnlock(nRecord));

    /// <summary>Releases the lock of one record; without a number, all locks of the selected area.</summary>
    public static bool DbRUnLock(Usual uRecID = default) => OrRaise(nameof(DbRUnLock), VoDbUnlock(uRecID));

    /// <inheritdoc cref="DbRUnLock"/>
    public static bool VoDbUnlock(Usual uRecId) =>
        Try(nameof(VoDbUnlock), Clauses.Count(uRecId), static (area, number) => area.Unlock(number));

    /// <summary>Releases the locks of all areas.</summary>
    public static bool DbUnLockAll() => OrRaiseDamage(nameof(DbUnLockAll), VoDbUnLockAll());

    /// <inheritdoc cref="DbUnLockAll"/>
    public static bool VoDbUnLockAll() =>
        TryWithoutTable(nameof(VoDbUnLockAll), null, static areas => areas.ForAll(area => area.Unlock(0)));

    /// <summary>
    /// Calls <c>RuntimeState.AutoLock</c>, if the program has set it. Commands do this before they change a record.
    /// </summary>
    public static void DbAutoLock() => RuntimeState.AutoLock?.Invoke();

    /// <summary>
    /// Calls <c>RuntimeState.AutoUnLock</c>, if the program has set it. Commands do this after they change a record.
    /// </summary>
    public static void DbAutoUnLock() => RuntimeState.AutoUnLock?.Invoke();

    /// <summary>Does <see cref="DbAutoLock"/> in an area.</summary>
    public static Usual DbAutoLockArea(string area)
    {
        DataLanguage.InArea(area, DbAutoLock);
        return Usual.Nil;
    }

    /// <summary>Does <see cref="DbAutoUnLock"/> in an area.</summary>
    public static Usual DbAutoUnLockArea(string area)
    {
        DataLanguage.InArea(area, DbAutoUnLock);
        return Usual.Nil;
    }

    /// <summary>Whether the last opening or append failed because someone else was using the table.</summary>
    public static bool NetErr() => RuntimeState.NetErr;

    /// <summary>Sets <see cref="NetErr()"/>, and returns its previous value.</summary>
    public static bool NetErr(bool lValue) => RuntimeState.SetValue(Set.Neterr, lValue);

    /// <summary>How often a record lock is tried, a millisecond apart.</summary>
    public static uint LockTries() => RuntimeState.LockTries;

    /// <summary>Sets <see cref="LockTries()"/>, and returns its previous value.</summary>
    public static uint LockTries(uint nValue) => RuntimeState.SetValue(Set.Locktries, nValue);

    /// <summary>Whether new NTX files use high-performance locking; a logical value changes it.</summary>
    public static bool IndexHPLock(Usual lNewSetting) =>
        lNewSetting.IsLogic ? RuntimeState.SetValue(Set.HpLocking, (bool)lNewSetting) : RuntimeState.HPLocking;

    /// <summary>Whether new NTX files are locked at Clipper 5.3's offset; a logical value changes it.</summary>
    public static bool NewIndexLock(Usual lNewSetting) =>
        lNewSetting.IsLogic ? RuntimeState.SetValue(Set.NewIndexLock, (bool)lNewSetting) : RuntimeState.NewIndexLock;

    /// <summary>Whether new NTX files are locked at Clipper 5.3's offset.</summary>
    public static bool NewLocks() => RuntimeState.NewIndexLock;

    // A method of its own, so that DbAppend() allocates no closure.
    private static bool AppendInArea(bool releaseLocks, Usual area) =>
        DataLanguage.InArea(area, () => VoDbAppend(releaseLocks));

    private static bool WithAutoLock(Func<bool> change)
    {
        DbAutoLock();
        try
        {
            return change();
        }
        finally
        {
            DbAutoUnLock();
        }
    }
}
