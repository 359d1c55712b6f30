using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // A PRIVATE lives until its routine ends and hides an older one; a PUBLIC starts as FALSE.

    public static void Start()
    {
        using var memVars = MemVarScope();

        DeclarePrivate("nDepth");
        QOut(MemVar["nDepth"]);
        MemVar["nDepth"] = 1;
        Configure();
        QOut(MemVar["lReady"], ALen(MemVar["aSlots"]));
        Descend(10, "x");
        QOut(MemVar["nDepth"], MemVar["nDepth"] + MemVar["nDepth"]);

        int nLocal = 5;
        MemVar["nDepth"] += nLocal;
        QOut(MemVar["nDepth"]);
    }

    public static void Configure()
    {
        using var memVars = MemVarScope();

        DeclarePublic("lReady");
        DeclarePublic("aSlots");
        MemVar["aSlots"] = VoArray.Create(4);
    }

    public static Usual Descend(params Usual[] args)
    {
        using var memVars = MemVarScope();

        DeclarePrivate("nStart");
        MemVar["nStart"] = Argument(args, 0);
        DeclarePrivate("cTag");
        MemVar["cTag"] = Argument(args, 1);
        DeclarePrivate("nDepth");
        MemVar["nDepth"] = MemVar["nStart"];
        Deeper();
        QOut(MemVar["nDepth"], MemVar["cTag"]);
        return Usual.Nil;
    }

    public static void Deeper()
    {
        using var memVars = MemVarScope();

        MemVar["nDepth"]++;
    }
}
