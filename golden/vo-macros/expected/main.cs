using VoRuntime;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // The macro operator compiles a string at run time.
    public static Usual Doubled(Usual n = default)
    {
        return n * 2;
    }

    public static void Start()
    {
        using var memVars = MemVarScope();

        string cFormula = "Doubled(4) + nBase";
        DeclarePrivate("nBase");
        MemVar["nBase"] = 100;
        QOut(Evaluate(cFormula));
        QOut(Evaluate("Upper('a')") + "b");

        Codeblock cbTest = Evaluate("{|n| n > nBase}");
        QOut(Eval(cbTest, 101), Eval(cbTest, 99));

        string cName = "nBase";
        MemVar[cName] = 7;
        QOut(MemVar["nBase"]);
    }
}
