using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // With /vo8, a #define of FALSE counts as undefined, and its name ignores case.
    internal const bool TRACING = false;
    internal const string Greeting = "from the define";

    public static void Start()
    {
        // #ifdef TRACING
        // ? "tracing"
        // #else
        QOut("quiet");
        // #endif
        // #ifdef GREETING
        QOut("any case");
    }

    // #else
    // ? "exact case"
    // #endif
}
