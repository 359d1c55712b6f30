// NoMethod, NoIVarGet and NoIVarPut receive the members that a class does not have.
CLASS Record
    PROTECT aValues := {} AS ARRAY

    METHOD NoIVarPut(symName, uValue)
        AAdd(SELF:aValues, {Upper(AsString(symName)), uValue})
        RETURN uValue

    METHOD NoIVarGet(symName)
        LOCAL nAt AS DWORD
        nAt := AScan(SELF:aValues, {|aPair| aPair[1] == Upper(AsString(symName))})
        RETURN IIF(nAt == 0, NIL, SELF:aValues[nAt, 2])

    METHOD NoMethod(uFirst)
        RETURN Upper(NoMethod()) + " with " + AsString(uFirst)
END CLASS

FUNCTION Start() AS VOID
    LOCAL oRecord := Record{} AS Record
    oRecord:Town := "Delft"
    ? oRecord:Town, oRecord:Street
    ? oRecord:Archive(2024)
