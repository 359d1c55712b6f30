// With /lb, the members of an OBJECT are found at run time.
CLASS Printer
    EXPORT Copies := 1 AS INT
    METHOD Print(cText AS STRING) AS STRING
        RETURN Replicate(cText, (DWORD) SELF:Copies)
END CLASS

FUNCTION Start() AS VOID
    LOCAL oDevice := Printer{} AS OBJECT
    oDevice:Copies := 2
    ? oDevice:Print("ab")
