[assembly: VoRuntime.FunctionClass(typeof(VoRuntime.Fox.FoxFunctions))]

namespace VoRuntime.Fox;

/// <summary>
/// FoxPro's functions, with X#'s names. Those that X# merely repeats from the base runtime are in <see
/// cref="VoFunctions"/> and <see cref="DataFunctions"/>.
/// </summary>
public static partial class FoxFunctions
{
    /// <summary>FoxPro's count of the records that a command handled. As in X#, only the program sets it.</summary>
    public static int _TALLY;

    /// <summary>What text merge puts before each line.</summary>
    public static string _PRETEXT = "";

    /// <summary>The offset that MLine goes on from.</summary>
    public static int _MLINE;

    /// <summary>The current page.</summary>
    public static int _PAGENO = 1;

    /// <summary>The number of pages.</summary>
    public static int _PAGETOTAL;

    /// <summary>Chooses the settings with which a FoxPro program starts.</summary>
    public static void RunInit1Procedures()
    {
        RuntimeState.DefaultRDD = Driver;
        RuntimeState.MemoBlockSize = 64;
        RuntimeState.MemoWidth = 50;
        RuntimeState.AutoOrder = 0;
        RuntimeState.Eof = true;
        RuntimeState.SetValue(VoRuntime.Set.FoxLock, true);
        VoFunctions.SetDefault(Environment.CurrentDirectory);
        RuntimeState.AutoLock = AutoLocks.Lock;
        RuntimeState.AutoUnLock = AutoLocks.Unlock;
    }

    /// <summary>Does nothing: FoxPro's rules for memvars follow from the dialect and from /fox2.</summary>
    public static void RegisterFoxMemVarSupport() { }

    /// <summary>The object of the innermost WITH block, also one of a calling routine.</summary>
    public static object? __FoxGetWithExpression() => WithScope.Subject;

    private const string Driver = "DBFVFP";
}
