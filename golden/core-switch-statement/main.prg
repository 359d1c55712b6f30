// SWITCH never falls through, but an empty CASE shares the next body; type patterns and WHEN carry over.
FUNCTION Rate(cDay AS STRING) AS INT
    VAR nRate := 100
    SWITCH cDay
    CASE "sat"
    CASE "sun"
        nRate := 150 // weekend
    CASE "holiday"
        NOP
    CASE "strike"
        RETURN 0
    OTHERWISE
        nRate += 1
    END SWITCH
    RETURN nRate

FUNCTION Describe(oValue AS OBJECT) AS STRING
    SWITCH oValue
    CASE n AS INT WHEN n < 0
        RETURN "debit"
    CASE n AS INT
        RETURN i"credit {n}"
    CASE s AS STRING
        RETURN s:ToUpper()
    CASE NULL
        RETURN "nothing"
    END SWITCH
    RETURN "other"

FUNCTION Start() AS VOID
    Console.WriteLine("{0} {1} {2} {3}", Rate("sat"), Rate("holiday"), Rate("strike"), Rate("mon"))
    FOREACH VAR oValue IN <OBJECT>{-1, 8, "memo", NULL, 1.5}
        Console.WriteLine(Describe(oValue))
    NEXT
    FOR VAR i := 1 TO 4
        SWITCH i % 2
        CASE 0
            LOOP
        END SWITCH
        Console.Write(i)
    NEXT
    Console.WriteLine(i" {Fee(1, TRUE)} {Fee(1, FALSE)} {Fee(2, TRUE)} {Fee(2, FALSE)}")

// An EXIT goes on after the SWITCH, where the local may have no value yet.
FUNCTION Fee(nZone AS INT, lFree AS LOGIC) AS INT
    LOCAL nFee AS INT
    SWITCH nZone
    CASE 1
        IF lFree
            EXIT
        ENDIF
        nFee := 5
    OTHERWISE
        nFee := 9
        IF lFree
            EXIT
        ENDIF
        RETURN -1
    END SWITCH
    RETURN nFee
