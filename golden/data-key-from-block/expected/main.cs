using VoRuntime;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Data.DataLanguage;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // An index stores the text of its key, so a block that reads a field keeps its text wherever it is written.
    public static void Start()
    {
        Codeblock cbKey = new Block(() => Upper(Field["name"]), "{|| Upper(_FIELD->name)}");
        DbCreate("towns", new VoArray { new VoArray { "NAME", "C", 8, 0 } }, "DBFNTX", true);
        DbCreateIndex("towns", cbKeyValue: cbKey);
        DbCloseArea();

        DbUseArea(true, "DBFNTX", "towns");
        DbSetIndex("towns");
        foreach (string cName in new VoArray { "Utrecht", "delft" })
        {
            DbAppend();
            FieldPut(1, cName);
        }
        DbGoTop();
        QOut(IndexKey(), Trim(Field["name"]));
        DbCloseArea();
        QOut();
    }
}
