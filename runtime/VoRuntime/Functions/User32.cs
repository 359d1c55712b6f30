using System.Runtime.InteropServices;

namespace VoRuntime;

/// <summary>The Windows calls behind the desktop functions.</summary>
internal static unsafe class User32
{
    public const uint AbortRetryIgnoreError = 0x1012;

    [DllImport("user32.dll", CharSet = CharSet.Unicode, ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    public static extern int MessageBoxW(IntPtr owner, string text, string caption, uint style);

    [DllImport("user32.dll", CharSet = CharSet.Unicode, ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    public static extern int LoadStringW(IntPtr module, uint id, [Out] char[] buffer, int capacity);

    public static void DispatchWaitingMessages()
    {
        const uint Remove = 1;

        // Room for a MSG, whose fields are of no interest here.
        var message = stackalloc long[8];
        while (PeekMessageW(message, IntPtr.Zero, 0, 0, Remove))
        {
            TranslateMessage(message);
            DispatchMessageW(message);
        }
    }

    [DllImport("user32.dll", ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern bool PeekMessageW(void* message, IntPtr window, uint first, uint last, uint action);

    [DllImport("user32.dll", ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern bool TranslateMessage(void* message);

    [DllImport("user32.dll", ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern IntPtr DispatchMessageW(void* message);
}
