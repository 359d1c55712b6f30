using VoRuntime.Data.Storage;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Tables;

/// <summary>The records of a DBF file, as bytes.</summary>
/// <remarks>
/// A new record is written before the header counts it, so a program that is killed leaves at worst whole records
/// that the header does not count yet. They are counted when the table is next opened.
/// </remarks>
internal sealed class DbfFile : IDisposable
{
    private const byte EndOfFile = 0x1A;
    private const int ReadAheadBytes = 64 * 1024;
    private const int SharedReadAheadMilliseconds = 20;

    // Counts this process's writes to shared tables, so that one work area never reads ahead past another's change.
    private static int sharedWrites;

    private readonly byte[] scratch = new byte[8];
    private readonly byte[] lastRecord;
    private byte[]? readAhead;
    private (uint First, uint Count, int Writes, int Time) window;
    private uint lastRead;
    private uint storedCount;
    private long countedLength = -1;
    private bool headerIsStale;
    private bool hasLeftovers;

    private DbfFile(DataFile file)
    {
        File = file;
        Header = DbfHeader.Read(file);
        lastRecord = new byte[Header.RecordLength + 1];
        lastRecord[Header.RecordLength] = EndOfFile;
        Recount();
    }

    public DataFile File { get; }

    public DbfHeader Header { get; }

    /// <summary>The number of records when they were last counted.</summary>
    public uint Count { get; private set; }

    public DateTime? LastUpdate
    {
        get
        {
            File.ReadExactly(0, scratch, "the header");
            var (year, month, day) = (
                2000 + (scratch[DbfHeader.DateAt] % 100),
                scratch[DbfHeader.DateAt + 1],
                scratch[DbfHeader.DateAt + 2]
            );
            return headerIsStale ? DateTime.Today
                : month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
                    ? new DateTime(year, month, day)
                : null;
        }
    }

    public static DbfFile Open(string path, OpenMode mode) =>
        DataFile.Open(path, mode, Subcodes.ERDD_OPEN_FILE).HandTo(file => new DbfFile(file));

    public static DbfFile Create(string path, IReadOnlyList<DbfField> fields, byte version)
    {
        var header = DbfHeader.Describe(fields, version);
        return DataFile
            .Create(path, Subcodes.ERDD_CREATE_FILE)
            .HandTo(file =>
            {
                file.Write(0, header);
                var table = new DbfFile(file);
                table.Truncate(0);
                return table;
            });
    }

    /// <summary>The number of records, those that other programs have added included.</summary>
    public uint CurrentCount()
    {
        if (File.Mode.Shared && File.Length != countedLength)
        {
            Recount();
        }

        return Count;
    }

    public void Read(uint number, byte[] record)
    {
        if (number - window.First >= window.Count || (File.Mode.Shared && !IsWindowFresh()))
        {
            window = default;
            if (number == lastRead + 1 || number == lastRead - 1)
            {
                FillWindow(number, forward: number > lastRead);
            }
        }

        lastRead = number;
        if (number - window.First < window.Count)
        {
            Buffer.BlockCopy(readAhead!, (int)(number - window.First) * record.Length, record, 0, record.Length);
        }
        else if (File.Read(PositionOf(number), record, record.Length) < record.Length)
        {
            throw File.Corrupt($"it is truncated: record {number} lies past the end of the file");
        }
    }

    public long PositionOf(uint number) => Header.Length + ((number - 1L) * Header.RecordLength);

    /// <summary>Makes the next read go to the file.</summary>
    public void ForgetReadAhead()
    {
        if (File.Mode.Shared)
        {
            (window, lastRead) = (default, uint.MaxValue - 1);
        }
    }

    /// <summary>Counts one more record, which the caller must write next.</summary>
    public uint Reserve() => ++Count;

    /// <summary>Takes back <see cref="Reserve"/>, unless the record has been written.</summary>
    public bool CancelReservation()
    {
        var reserved = Count > storedCount;
        Count = storedCount;
        return reserved;
    }

    public void Write(uint number, byte[] record)
    {
        if (number > storedCount)
        {
            if (hasLeftovers)
            {
                File.SetLength(PositionOf(number));
                hasLeftovers = false;
            }

            record.CopyTo(lastRecord, 0);
            File.Write(PositionOf(number), lastRecord);
            (storedCount, headerIsStale) = (number, true);
            countedLength = PositionOf(number) + lastRecord.Length;
        }
        else
        {
            File.Write(PositionOf(number), record);
        }

        if (File.Mode.Shared)
        {
            Interlocked.Increment(ref sharedWrites);
        }
        else if (number - window.First < window.Count)
        {
            Buffer.BlockCopy(record, 0, readAhead!, (int)(number - window.First) * record.Length, record.Length);
        }
    }

    public void Truncate(uint count)
    {
        (Count, storedCount, window, headerIsStale) = (count, count, default, true);
        File.Write(PositionOf(count + 1), [EndOfFile]);
        WriteCount();
        File.SetLength(PositionOf(count + 1) + 1);
    }

    /// <summary>Writes the number of records and today's date, if records were added.</summary>
    public void WriteCount()
    {
        if (headerIsStale)
        {
            var today = DateTime.Today;
            (scratch[0], scratch[1], scratch[2]) = ((byte)(today.Year % 100), (byte)today.Month, (byte)today.Day);
            WriteUInt32LittleEndian(scratch.AsSpan(3), storedCount);
            File.Write(DbfHeader.DateAt, scratch, 7);
            headerIsStale = false;
        }
    }

    /// <summary>Records whether a CDX of the table's own name exists, which FoxPro wants to know.</summary>
    public void MarkStructuralIndex(bool exists)
    {
        var flags = File.ReadExactly(DbfHeader.FlagsAt, new byte[1], "the header");
        if (!File.Mode.ReadOnly && exists != ((flags[0] & 1) != 0))
        {
            flags[0] ^= 1;
            File.Write(DbfHeader.FlagsAt, flags);
        }
    }

    public void Dispose()
    {
        using (File)
        {
            WriteCount();
        }
    }

    private byte FirstByteOf(uint number) => File.Read(PositionOf(number), scratch, 1) == 1 ? scratch[0] : (byte)0;

    private void Recount()
    {
        var promised = ReadUInt32LittleEndian(File.ReadExactly(0, scratch, "the header").AsSpan(DbfHeader.CountAt));
        var length = File.Length;
        var present = (uint)Math.Min(uint.MaxValue - 1, (length - Header.Length) / Header.RecordLength);
        hasLeftovers = present > promised && (char)FirstByteOf(promised + 1) is not (' ' or '*');
        if (hasLeftovers)
        {
            // What follows the last record was left by a program that does not shorten its files.
            present = promised;
            length = -1;
        }
        else if (
            present < promised
            && (promised - present > 1 || !(FirstByteOf(present + 1) == EndOfFile || File.Length > length))
        )
        {
            // One record short with the end mark in place is no damage: X# counts a record before it writes it.
            throw File.Corrupt($"it is truncated: its header counts {promised} records, but it holds {present}");
        }

        (Count, storedCount, countedLength) = (present, present, length);
    }

    private bool IsWindowFresh() =>
        window.Writes == Volatile.Read(ref sharedWrites)
        && (uint)(Environment.TickCount - window.Time) < SharedReadAheadMilliseconds;

    private void FillWindow(uint number, bool forward)
    {
        // A shared window is soon out of date, so it is not worth as much.
        var capacity = (uint)Math.Max(1, ReadAheadBytes / (File.Mode.Shared ? 8 : 1) / Header.RecordLength);
        readAhead ??= new byte[capacity * Header.RecordLength];
        var first = forward ? number : number - Math.Min(number, capacity) + 1;
        var wanted = (int)Math.Min(capacity, storedCount - first + 1) * Header.RecordLength;
        var writes = Volatile.Read(ref sharedWrites);
        window = (
            first,
            (uint)(File.Read(PositionOf(first), readAhead, wanted) / Header.RecordLength),
            writes,
            Environment.TickCount
        );
    }
}
