using VoRuntime;
using static VoRuntime.Fox.FoxFunctions;
using static VoRuntime.Fox.FoxLanguage;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // This comment goes on ;
    //  in the next line.
    public static void Start()
    {
        using var memVars = MemVarScope();

        Usual lcName = "Ada Byron";
        __TextInit(SetTextMerge(), true, 0, Usual.Nil);
        string lcLetter = __TextEnd(__TextLine("It's \"text\" // all of it."));
        __TextInit(true, true, 0, 1);
        lcLetter += ShowLocals(("lcName", lcName)).To(
            __TextEnd(__TextLine("        Dear <<lcName>>,"))
        );
        QOut(StrTran(StrTran(lcLetter, "\r", ""), "\n", ""));
        __TextOut("A line of \"text\"", true);
        __TextOut(", continued", false);
    }
}
