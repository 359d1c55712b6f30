using System.ComponentModel;
using System.Diagnostics;

namespace VoRuntime;

// Other programs, message boxes, window messages and resources. Without Windows there is no desktop to ask.
public static partial class VoFunctions
{
    /// <summary>
    /// Starts a command line without waiting. Returns more than 31 on success, else the DOS error code.
    /// </summary>
    public static uint _Run(string? cProgram)
    {
        const uint Started = 33;
        var command = cProgram?.Trim() ?? "";
        var parts = command.StartsWith("\"", StringComparison.Ordinal)
            ? command.Substring(1).Split(['"'], 2)
            : command.Split([' '], 2);
        if (parts[0].Length == 0)
        {
            return 0;
        }

        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(parts[0], parts.Length > 1 ? parts[1].Trim() : "") { UseShellExecute = false }
            );
            return Started;
        }
        catch (Win32Exception e)
        {
            return e.NativeErrorCode < Started - 1 ? (uint)e.NativeErrorCode : 0;
        }
    }

    /// <summary>Shows an error and returns the user's choice: 3 abort, 4 retry, 5 ignore.</summary>
    public static int ErrorDialog(Error e) => ErrorDialog(e.ToString());

    /// <inheritdoc cref="ErrorDialog(Error)"/>
    public static int ErrorDialog(Exception e) => ErrorDialog(e as Error ?? new Error(e));

    /// <summary>
    /// Shows a message box. Without a desktop the text goes to standard error, and the choice is abort.
    /// </summary>
    public static int ErrorDialog(string txt)
    {
        const int Abort = 3;
        if (HasDesktop)
        {
            return User32.MessageBoxW(IntPtr.Zero, txt, "Application Error", User32.AbortRetryIgnoreError);
        }

        Console.Error.WriteLine(txt);
        return Abort;
    }

    /// <summary>Waits until the user closes a message box, and returns 1 for OK.</summary>
    public static uint Pause() => HasDesktop ? (uint)User32.MessageBoxW(IntPtr.Zero, "Pause", "Waiting", 0) : 1;

    /// <summary>Handles the window messages that are waiting for this thread.</summary>
    public static void DoEvents()
    {
        if (RuntimeState.RunningOnWindows)
        {
            User32.DispatchWaitingMessages();
        }
    }

    /// <summary>
    /// A string resource of the program, or of a module given by handle or name; the default text if there is none.
    /// </summary>
    public static string LoadResString(Usual cDef = default, Usual id = default, Usual xModule = default)
    {
        var fallback = cDef.IsString ? (string)cDef : "";
        if (!RuntimeState.RunningOnWindows || !id.IsNumeric)
        {
            return fallback;
        }

        var module = xModule.IsPtr
            ? (IntPtr)xModule
            : Kernel32.GetModuleHandleW(xModule.IsString ? (string)xModule : null);
        var text = new char[1024];
        var length = module == IntPtr.Zero ? 0 : User32.LoadStringW(module, (uint)id, text, text.Length);
        return length > 0 ? new string(text, 0, length) : fallback;
    }

    private static bool HasDesktop => RuntimeState.RunningOnWindows && Environment.UserInteractive;
}
