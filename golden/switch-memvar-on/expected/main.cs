using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // With /memvar, a PRIVATE is visible in the routines that are called.
    public static void Start()
    {
        using var memVars = MemVarScope();

        DeclarePrivate("cUser");
        MemVar["cUser"] = "ada";
        Greet();
    }

    public static void Greet()
    {
        using var memVars = MemVarScope();

        // MEMVAR cUser
        QOut("hello", MemVar["cUser"]);
    }
}
