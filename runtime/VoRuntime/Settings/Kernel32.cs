using System.Runtime.InteropServices;

namespace VoRuntime;

/// <summary>The Windows calls that code pages, the Windows collation and instance handles depend on.</summary>
internal static class Kernel32
{
    public const uint StringSort = 0x1000;

    [DllImport("kernel32.dll", ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    public static extern int GetACP();

    [DllImport("kernel32.dll", ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    public static extern int GetOEMCP();

    /// <summary>Returns 1, 2 or 3 for less, equal or greater, and 0 on failure.</summary>
    [DllImport("kernel32.dll", ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    public static extern int CompareStringA(
        int locale,
        uint flags,
        byte[] left,
        int leftLength,
        byte[] right,
        int rightLength
    );

    [DllImport("kernel32.dll", CharSet = CharSet.Unicode, ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    public static extern IntPtr GetModuleHandleW(string? file);
}
