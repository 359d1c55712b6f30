CLASS Booking
    METHOD Describe(nSeats := 2 AS INT, cName AS STRING, symClass := #economy AS SYMBOL, uNote := NIL AS USUAL) AS STRING
        RETURN NTrim(nSeats) + " " + cName + " " + Symbol2String(symClass) + " " + ValType(uNote)

    METHOD Due(dFrom := 2024.03.01 AS DATE, uDays := 30 AS USUAL) AS STRING
        RETURN DToS(dFrom + uDays)
END CLASS

FUNCTION Start() AS VOID
    LOCAL oTyped := Booking{} AS Booking
    LOCAL oLate := oTyped AS OBJECT
    Console.WriteLine(oTyped:Describe(, "Ann"))
    Console.WriteLine(oTyped:Due())
    Console.WriteLine(AsString(oLate:Describe(1, "Bo")))
    Console.WriteLine(AsString(oLate:Due()))
