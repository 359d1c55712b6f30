namespace VoRuntime.Data.Areas;

// Changing, adding, locking and removing records. A changed record is written when the area leaves it.
internal sealed partial class WorkArea
{
    private const byte DeletedMark = (byte)'*';

    private readonly byte[] blank;
    private readonly byte[] record;
    private byte[]? appended;
    private bool isLoaded;
    private bool isNew;

    public bool IsChanged { get; private set; }

    /// <summary>The bytes of the current record, read when they are first needed.</summary>
    public byte[] Record
    {
        get
        {
            CatchUp();
            if (!isLoaded)
            {
                if (eof)
                {
                    blank.CopyTo(record, 0);
                }
                else
                {
                    Table.Read(recNo, record);
                }

                isLoaded = true;
            }

            return record;
        }
    }

    public bool IsDeleted => Record[0] == DeletedMark;

    public void SetDeleted(bool deleted)
    {
        if (BeginChange())
        {
            record[0] = deleted ? DeletedMark : (byte)' ';
        }
    }

    public void PutRecord(byte[] content)
    {
        if (content.Length != record.Length)
        {
            throw Failure(
                Gencode.EG_DATAWIDTH,
                Subcodes.ERDD_DATAWIDTH,
                $"its records have {record.Length} bytes, not {content.Length}"
            );
        }

        if (BeginChange())
        {
            content.CopyTo(record, 0);
        }
    }

    public void Append(bool releaseLocks)
    {
        RequireWritable();
        PrepareOwnMove();
        appended = Mode.Shared ? AppendShared(releaseLocks) : NewRecord();
        MoveTo(Table.Reserve());
        appended.CopyTo(record, 0);
        isLoaded = IsChanged = isNew = true;
    }

    /// <summary>Writes the current record and its keys, if it has changed.</summary>
    public void WriteRecord()
    {
        if (!IsChanged)
        {
            return;
        }

        Table.Write(recNo, record);
        var wasNew = isNew;
        IsChanged = isNew = false;
        RDD.RddError? failure = null;
        foreach (var order in Orders.All)
        {
            try
            {
                order.AfterChange(recNo, wasNew);
            }
            catch (RDD.RddError error)
            {
                // One key that cannot be made must not leave the other orders behind.
                failure ??= error;
            }
        }

        if (failure is not null)
        {
            throw failure;
        }
    }

    /// <summary>Drops unwritten changes, and a new record that is not in the file yet.</summary>
    public void DiscardChanges()
    {
        CatchUp();
        if (isNew && !Table.CancelReservation())
        {
            // Other programs have seen this record; it stays, blank, and still needs its keys.
            appended!.CopyTo(record, 0);
            return;
        }

        var wasNew = isNew;
        IsChanged = isNew = false;
        Reread();
        if (wasNew)
        {
            GoBottom();
        }
    }

    /// <summary>Makes the next access read the record from the file, unless it has unwritten changes.</summary>
    public void Reread()
    {
        Table.ForgetReadAhead();
        isLoaded = IsChanged;
    }

    /// <summary>Locks the current record in place of all others, or a given one besides them.</summary>
    public bool LockRecord(uint? number)
    {
        var wanted = number ?? RecNo;
        if (number is not null && (wanted == 0 || wanted > Table.CurrentCount()))
        {
            return Table.Count == 0;
        }

        if (!Mode.Shared || Locks.HasRecordLock(wanted))
        {
            return true;
        }

        if (number is null)
        {
            Unlock(0);
        }

        // A lock on the record after the last would stop others from appending.
        var locked = (number is null && eof) || Locks.LockRecord(wanted);
        Reread();
        return locked;
    }

    public bool LockFile()
    {
        CatchUp();
        WriteRecord();
        var locked = Locks.LockFile();
        Reread();
        return locked;
    }

    /// <summary>Releases the lock of a record; with 0, all locks.</summary>
    public void Unlock(uint number)
    {
        if (!Mode.Shared)
        {
            return;
        }

        WriteRecord();
        if (number == 0)
        {
            Locks.UnlockAll();
        }
        else
        {
            Locks.UnlockRecord(number);
        }
    }

    public void Pack()
    {
        RequireExclusive();
        MoveTo(0);
        var kept = 0u;
        var content = new byte[record.Length];
        for (var number = 1u; number <= Table.Count; number++)
        {
            Table.Read(number, content);
            if (content[0] != DeletedMark && ++kept != number)
            {
                Table.Write(kept, content);
            }
        }

        Table.Truncate(kept);
        Orders.Rebuild();
    }

    public void Zap()
    {
        RequireExclusive();
        MoveTo(0);
        Table.Truncate(0);
        Memo?.Clear();
        Orders.Rebuild();
    }

    private byte[] AppendShared(bool releaseLocks)
    {
        if (releaseLocks)
        {
            Locks.UnlockRecords();
        }

        Locks.LockHeader();
        try
        {
            var number = Table.CurrentCount() + 1;
            if (!Locks.LockRecord(number))
            {
                throw Failure(Gencode.EG_APPENDLOCK, Subcodes.ERDD_APPENDLOCK, "another program has locked the table");
            }

            var content = NewRecord();
            Table.Write(number, content);
            Table.WriteCount();
            return content;
        }
        finally
        {
            Locks.UnlockHeader();
        }
    }

    private bool BeginChange()
    {
        if (IsChanged)
        {
            return true;
        }

        RequireWritable();
        if (Eof)
        {
            return false;
        }

        if (!Locks.MayWrite(recNo))
        {
            throw Failure(
                Gencode.EG_UNLOCKED,
                Subcodes.ERDD_UNLOCKED,
                $"record {recNo} must be locked before it is changed"
            );
        }

        _ = Record;
        foreach (var order in Orders.All)
        {
            order.BeforeChange();
        }

        return IsChanged = true;
    }
}
