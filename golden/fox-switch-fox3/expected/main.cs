using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Data.DataLanguage;
using static VoRuntime.Fox.FoxFunctions;
using static VoRuntime.Fox.FoxLanguage;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    public static void Start()
    {
        using var memVars = MemVarScope();

        Usual part = new(CreateObject("Empty"));
        AddProperty(Usual.ToObject(part), "title", "of the local");
        Undeclared["poOther"] = part;
        QOut(Dotted["part", "title", part], Dotted["poOther", "title"]);
        // An open alias wins over a variable of its name.
        ShowLocals(("part", part)).To(__SqlCreateCursor("CREATE CURSOR part (title C(12))"));
        DbAppend();
        Dotted["part", "title", part] = "of the table";
        QOut(Dotted["part", "title", part], part.Get("title"));
        InArea("part", () => DbCloseArea());
        Dotted["part", "title", part] = "assigned";
        QOut(Dotted["poOther", "title"], string.Empty + "a type");
    }
}
