using System.Collections.Concurrent;
using static VoRuntime.Data.DataFunctions;

namespace VoRuntime.Data;

/// <summary>A file behind a handle of <c>FOpen</c> or <c>FCreate</c>.</summary>
internal sealed class OpenFile
{
    private const int ExclusiveBufferSize = 16 * 1024;
    private const int ShareMask = 0x70;

    private static readonly ConcurrentDictionary<IntPtr, OpenFile> Handles = new();

    // Above the numbers of the standard streams.
    private static int lastHandle = 4;

    private readonly FileAccess access;
    private readonly FileShare share;
    private readonly FileAttributes attributes;
    private readonly List<(long Start, long Length)> locks = [];

    static OpenFile() =>
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Handles.Keys.ToList().ForEach(handle => FClose(handle));

    private OpenFile(string path, uint mode, uint attributes)
    {
        var create = (mode & FO_CREATE) != 0;
        access =
            create || (mode & FO_READWRITE) != 0 ? FileAccess.ReadWrite
            : (mode & FO_WRITE) != 0 ? FileAccess.Write
            : FileAccess.Read;
        share = create
            ? FileShare.None
            : (mode & ShareMask) switch
            {
                FO_EXCLUSIVE => FileShare.None,
                FO_DENYWRITE => FileShare.Read,
                FO_DENYREAD => FileShare.Write,
                _ => FileShare.ReadWrite,
            };
        this.attributes = (FileAttributes)(attributes & (FC_READONLY | FC_HIDDEN | FC_SYSTEM | FC_ARCHIVED));

        // Only Windows tells the deny modes apart, so the handles of this process are checked here.
        if (OpenAt(path).Any(other => ((int)access & ~(int)other.share) != 0 || ((int)other.access & ~(int)share) != 0))
        {
            throw FileErrors.Create(FileErrors.SharingViolation, path);
        }

        // What others may read or write must not wait in a buffer.
        var buffer = share == FileShare.None && (mode & FO_UNBUFFERED) == 0 ? ExclusiveBufferSize : 1;
        Stream = new FileStream(path, create ? FileMode.Create : FileMode.Open, access, share, buffer);
    }

    private OpenFile(FileStream borrowed)
    {
        Stream = borrowed;
        share = FileShare.ReadWrite;
        IsBorrowed = true;
    }

    public FileStream Stream { get; }

    /// <summary>Whether the stream belongs to a work area, which alone closes it.</summary>
    public bool IsBorrowed { get; }

    /// <summary>A handle for the file of a table, memo or index.</summary>
    public static IntPtr Borrow(FileStream stream)
    {
        var handle = new IntPtr(Interlocked.Increment(ref lastHandle));
        Handles[handle] = new OpenFile(stream);
        return handle;
    }

    public static IntPtr Open(string path, uint mode, uint attributes)
    {
        var handle = new IntPtr(Interlocked.Increment(ref lastHandle));
        lock (Handles)
        {
            Handles[handle] = new OpenFile(Path.GetFullPath(path), mode, attributes);
        }

        return handle;
    }

    public static OpenFile? Find(IntPtr handle) => Handles.TryGetValue(handle, out var file) ? file : null;

    public static OpenFile? Remove(IntPtr handle) => Handles.TryRemove(handle, out var file) ? file : null;

    /// <summary>A path, unless a handle has it open: Windows refuses to erase or rename such a file.</summary>
    public static string NotInUse(string path) =>
        OpenAt(Path.GetFullPath(path)).Any() ? throw FileErrors.Create(FileErrors.SharingViolation, path) : path;

    public void Close()
    {
        if (IsBorrowed)
        {
            return;
        }

        Stream.Dispose();
        if (attributes != 0)
        {
            System.IO.File.SetAttributes(Stream.Name, attributes);
        }
    }

    public byte[] Read(uint count)
    {
        var bytes = new byte[Stream.CanSeek ? Math.Max(0, Math.Min(count, Stream.Length - Stream.Position)) : count];
        var total = 0;
        while (total < bytes.Length && Stream.Read(bytes, total, bytes.Length - total) is var read and > 0)
        {
            total += read;
        }

        Array.Resize(ref bytes, total);
        return bytes;
    }

#pragma warning disable CA1416 // macOS has no range locks, and its refusal is reported like any other failure.

    // Outside Windows a lock belongs to the process, so its own handles are checked here.
    public void Lock(long start, long length)
    {
        lock (Handles)
        {
            if (
                OpenAt(Stream.Name)
                    .SelectMany(file => file.locks)
                    .Any(held => held.Start < start + length && start < held.Start + held.Length)
            )
            {
                throw FileErrors.Create(FileErrors.LockViolation, Stream.Name);
            }

            try
            {
                Stream.Lock(start, length);
            }
            catch (IOException)
            {
                throw FileErrors.Create(FileErrors.LockViolation, Stream.Name);
            }

            locks.Add((start, length));
        }
    }

    public void Unlock(long start, long length)
    {
        const int NotLocked = 158;
        lock (Handles)
        {
            if (!locks.Remove((start, length)))
            {
                throw FileErrors.Create(NotLocked, Stream.Name);
            }

            Stream.Unlock(start, length);
        }
    }

#pragma warning restore CA1416

    private static IEnumerable<OpenFile> OpenAt(string path) => Handles.Values.Where(file => file.Stream.Name == path);
}
