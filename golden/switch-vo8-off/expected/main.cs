using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // Without /vo8, every #define counts as defined, in its exact case only.
    internal const bool TRACING = false;
    internal const string Greeting = "from the define";

    public static void Start()
    {
        // #ifdef TRACING
        QOut("tracing");
        // #else
        // ? "quiet"
        // #endif
        // #ifdef GREETING
        // ? "any case"
        // #else
        QOut("exact case");
    }

    // #endif
}
