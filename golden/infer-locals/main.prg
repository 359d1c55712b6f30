// An untyped local gets the type of all its values, and operators become those of that type.
FUNCTION Start() AS VOID
    LOCAL aNames, cLine, lFound, nHits, symState, dDue, oLog, bTwice, i
    aNames := {"Ann", "Bob", "Cy"}
    cLine := ""
    lFound := FALSE
    nHits := 0
    FOR i := 1 TO ALen(aNames)
        cLine += NTrim(i) + ":" + aNames[i] + " "
        IF i % 2 = 1 .AND. !lFound
            nHits++
            aNames[i] := Upper(aNames[i])
        ENDIF
        lFound := i >= 3
    NEXT
    ? cLine + aNames[3], NTrim(nHits), lFound

    // The loop bounds its counter, so this arithmetic cannot leave INT.
    LOCAL nOdd := 0, nSum := 0
    FOR i := 1 TO 9 STEP 4
        nOdd := i * 2 - 1
        nSum += nOdd
    NEXT
    ? NTrim(nOdd), NTrim(nSum)

    symState := #Open
    dDue := 2024.02.20
    dDue += 7
    dDue := dDue + 2
    ? symState = #Open, dDue > 2024.02.28, cLine = "1:A", cLine == "1:A", cLine != "1:A"

    bTwice := {|n| n * 2}
    oLog := System.Text.StringBuilder{}
    ? NTrim(Eval(bTwice, 21)), IsNil(oLog)
    // Nothing reads this NIL.
    oLog := NIL
    Count()
    Count()

FUNCTION Count() AS VOID
    STATIC LOCAL nCalls := 0
    LOCAL cWord
    IF ++nCalls > 1
        cWord := "again"
    ELSE
        cWord := "first"
    ENDIF
    ? cWord
