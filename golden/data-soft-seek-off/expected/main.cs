using System;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // Nothing turns soft seek on, so SEEK gets no warning, whatever the program's variables are called.
    public static void Start()
    {
        bool lSoftSeek = SetSoftSeek(false);
        Set(_SET_EXACT, lSoftSeek);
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
