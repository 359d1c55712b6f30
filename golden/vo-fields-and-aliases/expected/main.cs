using VoRuntime;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Data.DataLanguage;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // FIELD names and the alias operator reach a work area, and put the selected one back.
    public static void Start()
    {
        // FIELD Amount
        // FIELD Town IN shops
        DbCreate("shops", new VoArray { new VoArray { "TOWN", "C", 5, 0 } });
        DbCreate("sales", new VoArray { new VoArray { "AMOUNT", "N", 5, 0 } });
        DbUseArea(true, cDataFile: "shops");
        DbAppend();
        DbUseArea(true, cDataFile: "sales");
        DbAppend();

        Field["Amount"] = 10;
        Field["Amount"] += 5;
        Field["shops", "Town"] = "Delft";
        Field["sales", "Amount"] = Field["Amount"] * 2;
        QOut(Field["shops", "Town"], Str(Field["Amount"], 3, 0));

        string cAlias = "shops";
        InArea(cAlias, () => DbSkip());
        QOut(InArea("shops", () => Eof()), Eof(), Alias());
        DbCloseAll();
    }
}
