using System.Reflection;

namespace VoRuntime;

// What holds for the whole process rather than for one thread.
public sealed partial class RuntimeState
{
    /// <summary>The dialect of the program.</summary>
    public static XSharpDialect Dialect
    {
        get;
        set
        {
            var previous = field;
            field = value;
            if (value != previous)
            {
                DialectChanged?.Invoke(previous, value);
            }
        }
    }

    internal static bool IsXpp => Dialect == XSharpDialect.XPP;

    internal static bool IsFoxPro => Dialect == XSharpDialect.FoxPro;

    /// <summary>The main module of the program.</summary>
    public static Module? AppModule { get; set; }

    /// <summary>Whether the program was compiled with <c>/allowoldstyleassignments</c>.</summary>
    public static bool CompilerOptionAllowOldStyleAssignments { get; set; }

    /// <summary>Whether the program was compiled with <c>/az</c>.</summary>
    public static bool CompilerOptionAZ { get; set; }

    /// <summary>Whether the program was compiled with <c>/fovf</c>.</summary>
    public static bool CompilerOptionFOVF { get; set; }

    /// <summary>Whether the program was compiled with <c>/fox2</c>.</summary>
    public static bool CompilerOptionFox2 { get; set; }

    /// <summary>Whether the program was compiled with <c>/ovf</c>.</summary>
    public static bool CompilerOptionOVF { get; set; }

    /// <summary>Whether the program was compiled with <c>/vo4</c>.</summary>
    public static bool CompilerOptionVO4 { get; set; }

    /// <summary>Whether the program was compiled with <c>/vo6</c>.</summary>
    public static bool CompilerOptionVO6 { get; set; }

    /// <summary>Whether the program was compiled with <c>/vo7</c>.</summary>
    public static bool CompilerOptionVO7 { get; set; }

    /// <summary>Whether the program was compiled with <c>/vo10</c>.</summary>
    public static bool CompilerOptionVO10 { get; set; }

    /// <summary>Whether the program was compiled with <c>/vo11</c>.</summary>
    public static bool CompilerOptionVO11 { get; set; }

    /// <summary>Whether the program was compiled with <c>/vo12</c>.</summary>
    public static bool CompilerOptionVO12 { get; set; }

    /// <summary>Whether the program was compiled with <c>/vo13</c>.</summary>
    public static bool CompilerOptionVO13 { get; set; }

    /// <summary>Whether the program was compiled with <c>/vo14</c>.</summary>
    public static bool CompilerOptionVO14 { get; set; }

    /// <summary>The DOS error code of the last file operation.</summary>
    public static uint FileError { get; set; }

    /// <summary>The exception behind <see cref="FileError"/>.</summary>
    public static Exception? FileException { get; set; }

    /// <summary>Whether the operating system is Windows.</summary>
#if NET
    [System.Runtime.Versioning.SupportedOSPlatformGuard("windows")]
#endif
    public static bool RunningOnWindows => Environment.OSVersion.Platform == PlatformID.Win32NT;
}
