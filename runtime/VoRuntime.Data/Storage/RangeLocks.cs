using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace VoRuntime.Data.Storage;

/// <summary>Byte-range locks that belong to one open file, as they do on Windows.</summary>
/// <remarks>
/// On Linux, <see cref="FileStream.Lock"/> takes locks that belong to the process: two work areas would not exclude
/// each other, and closing one would drop the locks of both. Open-file-description locks have neither fault, and
/// still conflict with the locks of other programs.
/// </remarks>
internal static class RangeLocks
{
    private const int SetOpenFileLock = 37;
    private const short ReadLock = 0;
    private const short WriteLock = 1;
    private const short NoLock = 2;

    private static readonly bool UseOpenFileLocks =
        RuntimeInformation.IsOSPlatform(OSPlatform.Linux) && IntPtr.Size == 8;

    public static bool TryLock(FileStream stream, SafeFileHandle handle, long offset, long length)
    {
        if (UseOpenFileLocks)
        {
            return SetLock(handle, stream.CanWrite ? WriteLock : ReadLock, offset, length);
        }

        try
        {
#pragma warning disable CA1416 // Where .NET has no range locks, the exception below says so.
            stream.Lock(offset, length);
#pragma warning restore CA1416
            return true;
        }
        catch (IOException)
        {
            return false;
        }
        catch (PlatformNotSupportedException e)
        {
            throw DataErrors.FromSystem(e, Gencode.EG_UNSUPPORTED, Subcodes.ERDD_UNSUPPORTED, stream.Name);
        }
    }

    public static void Unlock(FileStream stream, SafeFileHandle handle, long offset, long length)
    {
        if (UseOpenFileLocks)
        {
            SetLock(handle, NoLock, offset, length);
        }
        else
        {
#pragma warning disable CA1416 // Reached only after a lock succeeded.
            stream.Unlock(offset, length);
#pragma warning restore CA1416
        }
    }

    private static bool SetLock(SafeFileHandle handle, short type, long offset, long length)
    {
        var request = new LockRequest
        {
            Type = type,
            Start = offset,
            Length = length,
        };
        return FileControl((int)handle.DangerousGetHandle(), SetOpenFileLock, ref request) == 0;
    }

    [DllImport("libc", EntryPoint = "fcntl")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int FileControl(int descriptor, int command, ref LockRequest request);

    [StructLayout(LayoutKind.Sequential)]
    private struct LockRequest
    {
        public short Type;
        public short Origin;
        public long Start;
        public long Length;
        public int ProcessId;
    }
}
