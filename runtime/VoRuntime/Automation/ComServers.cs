#pragma warning disable CA1416 // Every call is behind RunningOnWindows, which the analyzer does not know.

using System.Runtime.InteropServices;

namespace VoRuntime;

/// <summary>Finds and starts COM servers. Each way gives null on failure, and where there is no COM.</summary>
internal static class ComServers
{
    public static object? Start(string progId) =>
        Attempt(() => ClassOf(progId) is { } type ? Activator.CreateInstance(type) : null);

    public static object? FindRunning(string progId) =>
        Attempt(() =>
            ClassOf(progId)?.GUID is { } id && GetActiveObject(ref id, default, out var server) == 0 ? server : null
        );

    public static object? OpenDocument(string path) => Attempt(() => Marshal.BindToMoniker(Path.GetFullPath(path)));

    public static object? AtPointer(IntPtr pointer) =>
        Attempt(() => pointer == IntPtr.Zero ? null : Marshal.GetObjectForIUnknown(pointer));

    private static Type? ClassOf(string progId) =>
        Guid.TryParse(progId, out var id) ? Type.GetTypeFromCLSID(id) : Type.GetTypeFromProgID(progId);

    private static object? Attempt(Func<object?> connect)
    {
        try
        {
            return RuntimeState.RunningOnWindows ? connect() : null;
        }
        catch (Exception e) when (e is COMException or IOException or ArgumentException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    [DllImport("oleaut32.dll", ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int GetActiveObject(
        ref Guid classId,
        IntPtr reserved,
        [MarshalAs(UnmanagedType.IUnknown)] out object? server
    );
}
