using System;
using VoRuntime;
using VoRuntime.Data;
using VoRuntime.RDD.Drivers;
using VoRuntime.RDD.Support;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.VoFunctions;
using DBF = VoRuntime.RDD.Drivers.DBF;

namespace App.Exe;

public static partial class Functions
{
    // The class DBF and the function DBF() in one file; the function DateTime() beside the type.
    public static void Start()
    {
        DBF oTable = new();
        oTable.CreateFields(new[] { new RddFieldInfo("DUE", "D", 8, 0) });
        oTable.Create(new DbOpenInfo("bills", "bills", 1, false, false));
        oTable.Append(true);
        oTable.PutValue(1, new DateTime(2024, 1, 31, 18, 0, 0));
        QOut(Used());

        RuntimeState.Workareas.SetArea(1, oTable);
        QOut(DataFunctions.DBF(), DToS(FieldGet(1)), DateTime.Now > new DateTime(2024, 1, 31));
        oTable.Close();
        FErase("bills.DBF");
    }
}
