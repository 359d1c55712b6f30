// The example of the README.
CLASS Ledger
    HIDDEN aLines := {} AS ARRAY
    METHOD Post(cText, symKind)
        AAdd(aLines, {cText, symKind})
        Console.WriteLine(cText + " " + AsString(symKind))
        RETURN NIL
END CLASS

FUNCTION PostDues(aMembers, nMonth)
    LOCAL oLedger, cLine, i
    oLedger := ledger{}
    // Oldest first
    FOR i := 1 UPTO Len(aMembers)
        cLine := alltrim(aMembers[i]) + " " + NTrim(nMonth)
        oledger:post(cLine, #Dues)   // one a member
    NEXT
    RETURN oLedger

FUNCTION Start() AS VOID
    PostDues({"Ann ", "Bo"}, 3)
