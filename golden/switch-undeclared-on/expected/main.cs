using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // With /undeclared, an unknown name is a field or a memory variable, found at run time.
    public static void Start()
    {
        using var memVars = MemVarScope();

        Undeclared["nVisits"] = 1;
        Visit();
        QOut(Undeclared["nVisits"]);
    }

    public static void Visit()
    {
        using var memVars = MemVarScope();

        Undeclared["nVisits"] += 1;
        Undeclared["nVisits"]++;
    }
}
