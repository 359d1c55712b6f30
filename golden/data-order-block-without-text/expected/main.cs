using VoRuntime;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Data.DataLanguage;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // The FOR block selects the records even when its text is empty. The official runtime ignores the block then.
    public static void Start()
    {
        foreach (string cDriver in new VoArray { "DBFNTX", "DBFCDX" })
        {
            DbCreate("loans", new VoArray { new VoArray { "DAYS", "N", 3, 0 } }, cDriver, true);
            foreach (int nDays in new VoArray { 45, 10, 31, 30 })
            {
                DbAppend();
                FieldPut(1, nDays);
            }
            OrdCondSet("", new Block(() => Field["days"] > 30));
            OrdCreate("late", "late", "days");
            QOut(cDriver, "[" + OrdFor() + "]");
            DbEval(
                new Block(() =>
                {
                    QQOut("", NTrim(Field["days"]));
                    return Usual.Nil;
                })
            );
            DbCloseArea();
        }
        QOut();
    }
}
