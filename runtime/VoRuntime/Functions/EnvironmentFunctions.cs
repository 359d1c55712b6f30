using System.Reflection;
using System.Runtime.InteropServices;

namespace VoRuntime;

// The process, the machine and the operating system.
public static partial class VoFunctions
{
    /// <summary>The value of an environment variable; null if it is not set.</summary>
    public static string? GetEnv(string cEnvVariable) => Environment.GetEnvironmentVariable(cEnvVariable);

    /// <summary>Sets an environment variable of this process, and tells whether that worked.</summary>
    public static bool SetEnv(string cVar, string? cValue) => SetEnv(cVar, cValue, false);

    /// <summary>Sets an environment variable, or adds to it after a semicolon.</summary>
    public static bool SetEnv(string cVar, string? cValue, bool lAppend)
    {
        try
        {
            var value = lAppend && GetEnv(cVar) is { Length: > 0 } present ? $"{present};{cValue}" : cValue;
            Environment.SetEnvironmentVariable(cVar, value);
            return GetEnv(cVar) == value;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    /// <summary>The current folder, without its drive and without separators at its ends.</summary>
    public static string CurDir()
    {
        var folder = Environment.CurrentDirectory;
        return folder.StartsWith(@"\\", StringComparison.Ordinal)
            ? folder
            : folder.Substring(Path.GetPathRoot(folder)?.Length ?? 0).TrimEnd(Path.DirectorySeparatorChar);
    }

    /// <summary>The current folder; the drive is ignored.</summary>
    public static string CurDir(string? cDrive) => CurDir();

    /// <summary>The letter of the current drive; empty where there are none.</summary>
    public static string CurDrive() =>
        CharPos(Environment.CurrentDirectory, 2) == ":" && RuntimeState.RunningOnWindows
            ? Left(Environment.CurrentDirectory, 1)
            : "";

    /// <inheritdoc cref="CurDrive"/>
    public static string DiskName() => CurDrive();

    /// <summary>The folder of the program, with a final separator.</summary>
    public static string WorkDir() =>
        AppContext.BaseDirectory.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar;

    /// <summary>The full name of the program's file.</summary>
    public static string _ExecName() =>
        Assembly.GetEntryAssembly()?.Location is { Length: > 0 } location
            ? location
            : Environment.GetCommandLineArgs()[0];

    /// <summary>The name of the program's file, with or without its folder.</summary>
    public static string ExecName(bool lFull) => lFull ? _ExecName() : Path.GetFileName(_ExecName());

    /// <inheritdoc cref="ExecName"/>
    public static string ModuleName(bool lFull) => ExecName(lFull);

    /// <summary>A path up to its last backslash; all of one that has none.</summary>
    public static string TruePath(string cFile) => RAt("\\", cFile) is var end and > 0 ? Left(cFile, end) : cFile;

    /// <summary>The command line of the process.</summary>
    public static string _GetCmdLine() => Environment.CommandLine;

    /// <summary>The Windows instance handle of the program; -1 on other systems.</summary>
    public static IntPtr _GetInst() => ModuleHandleOf(RuntimeState.AppModule?.FullyQualifiedName);

    /// <summary>The Windows instance handle of this library; -1 on other systems.</summary>
    public static IntPtr GetNatDllHandle() => ModuleHandleOf(GetRTFullPath());

    /// <summary>The full name of this library's file.</summary>
    public static string GetRTFullPath() => typeof(VoFunctions).Assembly.Location;

    /// <summary>The number of threads of the process.</summary>
    public static uint GetThreadCount()
    {
        using var process = System.Diagnostics.Process.GetCurrentProcess();
        return (uint)process.Threads.Count;
    }

    /// <summary>The name of the machine.</summary>
    public static string NetName() => Environment.MachineName;

    /// <summary>The name of the operating system.</summary>
    public static string OS() => OS(false);

    /// <summary>The name of the operating system; on Windows, optionally with its version.</summary>
    public static string OS(bool lExtended)
    {
        var system = Environment.OSVersion;
        if (
            WindowsRegistry.Read(@"HKEY_LOCAL_MACHINE\Software\Microsoft\Windows NT\CurrentVersion", "ProductName")
            is not string name
        )
        {
            return system.ToString();
        }

        var processor = Environment.Is64BitProcess ? "x64" : "x86";
        return lExtended
            ? FormattableString.Invariant(
                $"{name} ({processor}) ( Version {system.Version.ToString(2)}, Build {system.Version.Build} )"
            )
            : name;
    }

    /// <inheritdoc cref="RuntimeState.RunningOnWindows"/>
    public static bool IsRunningOnWindows() => RuntimeState.RunningOnWindows;

    /// <summary>The name and version of the runtime whose behaviour this library follows.</summary>
    public static string Version() => "XSharp " + VOVER_BUILDNUMBER;

    /// <summary>The exit code of the process.</summary>
    public static uint DosError() => (uint)Environment.ExitCode;

    /// <summary>Changes the exit code of the process, and returns the previous one.</summary>
    public static uint DosError(uint nNewDosCode) => Change(DosError(), () => Environment.ExitCode = (int)nNewDosCode);

    /// <summary>The error code of the last call into a native library.</summary>
    public static uint GetDosError() => (uint)Marshal.GetLastWin32Error();

    /// <summary>The description of a DOS error code, such as that of <c>FError</c>.</summary>
    public static string DosErrString(uint dwError) => DosErrors.Describe(dwError);

    /// <summary>
    /// Ends the process with the exit code of <c>ErrorLevel</c>. Open files and tables are closed on the way out.
    /// </summary>
    public static void _Quit() => Environment.Exit(ErrorLevel() != 0 ? (int)ErrorLevel() : Environment.ExitCode);

    internal static IntPtr ModuleHandleOf(string? file) =>
        RuntimeState.RunningOnWindows ? Kernel32.GetModuleHandleW(file) : new IntPtr(-1);
}
