// With all callers and subclasses known, parameters, results, fields and ACCESSes get types too.
GLOBAL gnPosted := 0

CLASS Ledger
    PROTECT cTitle, aLines
    EXPORT IsOpen := TRUE

    CONSTRUCTOR(cName)
        cTitle := cName
        aLines := {}

    ACCESS Title
        RETURN cTitle

    ASSIGN Title(cNew)
        cTitle := Upper(cNew)

    METHOD Add(cLine, lUrgent)
        AAdd(aLines, IIF(lUrgent, "!", "") + cLine)
        gnPosted++
        RETURN SELF

    METHOD Count()
        RETURN ALen(aLines)

    METHOD Print()
        LOCAL i
        ? SELF:Title
        FOR i := 1 TO SELF:Count()
            ?? "", aLines[i]
        NEXT
        RETURN NIL
END CLASS

CLASS AuditedLedger INHERIT Ledger
    METHOD Add(cLine, lUrgent)
        RETURN SUPER:Add("[" + cLine + "]", lUrgent)
END CLASS

FUNCTION OpenLedger(cName, lAudited)
    IF lAudited
        RETURN AuditedLedger{cName}
    ENDIF
    RETURN Ledger{cName}

FUNCTION PostDues(oLedger, nMonth)
    IF !oLedger:IsOpen
        RETURN FALSE
    ENDIF
    oLedger:Add("dues " + NTrim(nMonth), nMonth > 11)
    RETURN TRUE

FUNCTION Start() AS VOID
    LOCAL oLedger, nMonth
    oLedger := OpenLedger("club", TRUE)
    FOR nMonth := 11 TO 12
        PostDues(oLedger, nMonth)
    NEXT
    oLedger:Title := "dues"
    oLedger:Print()
    ? NTrim(gnPosted)
