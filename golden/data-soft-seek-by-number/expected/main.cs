using System;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // The setting is known by its value, not by a name.
    public static void Start()
    {
        Set(9, true);
        DbCreate(
            "codes",
            new VoRuntime.VoArray { new VoRuntime.VoArray { "CODE", "C", 1, 0 } },
            "DBFNTX",
            true
        );
        foreach (string cCode in new VoRuntime.VoArray { "a", "c" })
        {
            DbAppend();
            FieldPut(1, cCode);
        }
        DbCreateIndex("codes", "CODE");
        DbSeek("b");
        Console.WriteLine(RecNo());
        DbCloseArea();
    }
}
