using System.Diagnostics;
using Microsoft.Win32.SafeHandles;

namespace VoRuntime.Data.Storage;

/// <summary>An unbuffered table, memo or index file, whose failures are VO errors that name it.</summary>
internal sealed class DataFile : IDisposable
{
    private static readonly TimeSpan LockTimeout = TimeSpan.FromSeconds(30);

    private readonly FileStream stream;
    private readonly SafeFileHandle handle;
    private bool written;
    private IntPtr lentHandle;

    private DataFile(FileStream stream, OpenMode mode)
    {
        this.stream = stream;
        handle = stream.SafeFileHandle;
        Mode = mode;
    }

    public OpenMode Mode { get; }

    public string Path => stream.Name;

    public long Length => stream.Length;

    public FileStream Stream => stream;

    /// <summary>A handle for <c>FSeek()</c> and <c>FRead()</c>, which lasts until the file is closed.</summary>
    public IntPtr ProgramHandle =>
        OpenFile.Find(lentHandle) is null ? lentHandle = OpenFile.Borrow(stream) : lentHandle;

    public static DataFile Open(string path, OpenMode mode, Subcodes subcode) =>
        Connect(path, FileMode.Open, mode, Gencode.EG_OPEN, subcode);

    public static DataFile Create(string path, Subcodes subcode) =>
        Connect(path, FileMode.Create, OpenMode.Exclusive, Gencode.EG_CREATE, subcode);

    /// <summary>Builds the owner of this file, and closes the file if that fails.</summary>
    public T HandTo<T>(Func<DataFile, T> createOwner)
    {
        try
        {
            return createOwner(this);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Reads up to <paramref name="count"/> bytes; fewer only at the end of the file.</summary>
    public int Read(long position, byte[] buffer, int count)
    {
        try
        {
            var total = 0;
            while (total < count)
            {
#if NET
                var read = RandomAccess.Read(handle, buffer.AsSpan(total, count - total), position + total);
#else
                stream.Position = position + total;
                var read = stream.Read(buffer, total, count - total);
#endif
                if (read == 0)
                {
                    break;
                }

                total += read;
            }

            return total;
        }
        catch (IOException e)
        {
            throw DataErrors.FromSystem(e, Gencode.EG_READ, Subcodes.ERDD_READ, Path);
        }
    }

    /// <summary>
    /// Fills <paramref name="buffer"/>; <paramref name="part"/> names what is missing if the file ends first.
    /// </summary>
    public byte[] ReadExactly(long position, byte[] buffer, string part) =>
        Read(position, buffer, buffer.Length) == buffer.Length
            ? buffer
            : throw Corrupt($"it is truncated: {part} at offset {position} lies past the end of the file");

    public void Write(long position, byte[] buffer) => Write(position, buffer, buffer.Length);

    public void Write(long position, byte[] buffer, int count)
    {
        try
        {
            written = true;
#if NET
            RandomAccess.Write(handle, buffer.AsSpan(0, count), position);
#else
            stream.Position = position;
            stream.Write(buffer, 0, count);
#endif
        }
        catch (IOException e)
        {
            throw DataErrors.FromSystem(e, Gencode.EG_WRITE, Subcodes.ERDD_WRITE, Path);
        }
    }

    public void SetLength(long length) => stream.SetLength(length);

    /// <summary>Forces what was written onto the disk, unless hard commits are switched off.</summary>
    public void Commit()
    {
        if (written && RuntimeState.GetValue<bool>(Set.HardCommit))
        {
            try
            {
                stream.Flush(flushToDisk: true);
            }
            catch (IOException e)
            {
                throw DataErrors.FromSystem(e, Gencode.EG_WRITE, Subcodes.ERDD_WRITE, Path);
            }

            written = false;
        }
    }

    public bool TryLock(long offset, long length) => RangeLocks.TryLock(stream, handle, offset, length);

    /// <summary>Waits for a lock that others hold only for the length of one operation.</summary>
    public void Lock(long offset, long length)
    {
        if (TryLock(offset, length))
        {
            return;
        }

        var waited = Stopwatch.StartNew();
        for (var attempt = 0; !TryLock(offset, length); attempt++)
        {
            if (waited.Elapsed > LockTimeout)
            {
                throw DataErrors.InFile(
                    Gencode.EG_LOCK_TIMEOUT,
                    Subcodes.ERDD_WRITE_LOCK_TIMEOUT,
                    Path,
                    $"another program has kept it locked for {LockTimeout.TotalSeconds} seconds"
                );
            }

            Thread.Sleep(attempt < 8 ? 0 : 1);
        }
    }

    public void Unlock(long offset, long length) => RangeLocks.Unlock(stream, handle, offset, length);

    public Exception Corrupt(string cause) =>
        DataErrors.InFile(Gencode.EG_CORRUPTION, Subcodes.ERDD_CORRUPT, Path, cause);

    public void Dispose()
    {
        if (lentHandle != IntPtr.Zero)
        {
            OpenFile.Remove(lentHandle);
        }

        stream.Dispose();
    }

    private static DataFile Connect(string path, FileMode action, OpenMode mode, Gencode gencode, Subcodes subcode)
    {
        var access = mode.ReadOnly ? FileAccess.Read : FileAccess.ReadWrite;
        var share = mode.Shared ? FileShare.ReadWrite : FileShare.None;
        try
        {
            return new DataFile(new FileStream(path, action, access, share, bufferSize: 1), mode);
        }
        catch (Exception e)
            when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw DataErrors.FromSystem(e, gencode, subcode, path);
        }
    }
}
