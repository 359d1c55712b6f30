USING XSharp.RDD
USING XSharp.RDD.Support

// The class DBF and the function DBF() in one file; the function DateTime() beside the type.
FUNCTION Start() AS VOID
    LOCAL oTable := DBF{} AS DBF
    oTable:CreateFields(<RddFieldInfo>{RddFieldInfo{"DUE", "D", 8, 0}})
    oTable:Create(DbOpenInfo{"bills", "bills", 1, FALSE, FALSE})
    oTable:Append(TRUE)
    oTable:PutValue(1, DateTime(2024, 1, 31, 18))
    ? Used()

    RuntimeState.Workareas:SetArea(1, oTable)
    ? DBF(), DToS(FieldGet(1)), DateTime() > DateTime(2024, 1, 31)
    oTable:Close()
    FErase("bills.DBF")
