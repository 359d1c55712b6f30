// Each change of form, beside code that looks alike and must stay as it is.
CLASS Lamp INHERIT VObject
    EXPORT nWatts AS INT
    METHOD Switch() AS VOID
        QQOut("on")
END CLASS

CLASS Shelf
    METHOD Get(n)
        RETURN "own"
    ACCESS Top
        RETURN "late"
END CLASS

FUNCTION Carried() AS STRING
    LOCAL cAll AS STRING // what has been seen
    LOCAL nLast := 0 AS INT
    LOCAL nTwice AS INT
    LOCAL i AS INT
    LOCAL j AS INT
    LOCAL nUnused AS INT
    LOCAL cStage := "start" AS STRING
    cAll := ""
    FOR i := 1 TO 2
        nTwice := i * 2
        cAll := cAll + NTrim(nLast + nTwice)
        nLast := i
    NEXT
    FOR i := 1 TO 2
        cAll += "."
    NEXT
    FOR j := 1 TO 2
    NEXT
    BEGIN SEQUENCE
        cStage := NTrim(10 / (j - 3))
    RECOVER
        cAll += cStage
    END SEQUENCE
    RETURN cAll + NTrim(j)

FUNCTION Grow(aList AS ARRAY) AS INT
    IF ALen(aList) < 3
        AAdd(aList, 100)
    ENDIF
    RETURN 0

FUNCTION Sums(aMaybe AS ARRAY) AS STRING
    LOCAL aFixed := {{"a", 1}, {"b", 2}} AS ARRAY
    LOCAL aGrowing := {1} AS ARRAY
    LOCAL nSum := 0 AS INT
    LOCAL n AS DWORD
    FOR n := 1 TO ALen(aFixed)
        nSum += aFixed[n, 2]
    NEXT
    FOR n := 1 TO ALen(aGrowing)
        nSum += aGrowing[n] + Grow(aGrowing)
    NEXT
    FOR n := 1 TO ALen(aMaybe)
        nSum += aMaybe[n]
    NEXT
    RETURN NTrim(nSum)

FUNCTION Kind(nCode AS INT, cCode AS STRING) AS STRING
    DO CASE
    CASE nCode == 1 .OR. nCode == 2
        RETURN "low"
    // Nothing to say here.
    CASE nCode == 3
    CASE nCode == 4
        RETURN "high"
    OTHERWISE
        RETURN "other"
    ENDCASE
    DO CASE
    CASE cCode = "A"
        RETURN "prefix"
    CASE cCode = "B"
    CASE cCode = "C"
    ENDCASE
    RETURN "none"

FUNCTION FirstStop() AS INT
    LOCAL n := 0 AS INT
    DO WHILE n < 9
        n++
        IF n == 1
            LOOP
        ELSEIF n == 2
            EXIT
        ELSEIF n == 3
            RETURN -1
        ENDIF
    ENDDO
    RETURN n

DEFINE BORDER := 8

FUNCTION Loud(n AS INT) AS INT
    QQOut("loud")
    RETURN n

FUNCTION Flags(dwStyle AS DWORD) AS DWORD
    dwStyle |= DWORD(BORDER)
    RETURN dwStyle - DWORD(BORDER) * 2 + DWORD(SIZEOF(INT))

FUNCTION Tests(uOne, uTwo, uLamp)
    LOCAL oLamp AS Lamp
    LOCAL oNone AS Lamp
    IF uOne .AND. uTwo
        QQOut("both")
    ENDIF
    IF !IsNil(uOne) .AND. uTwo
        QQOut("second")
    ENDIF
    IF uOne > 5
    ELSE
        QQOut("small")
    ENDIF
    IF uLamp IS Lamp
        oLamp := uLamp
        oLamp:Switch()
    ENDIF
    IF uLamp IS Lamp VAR oLit .AND. uTwo
        oLit:Switch()
    ENDIF
    IF oNone != NULL_OBJECT
        oNone:Switch()
    ENDIF
    IF oNone != NULL_OBJECT
        oNone:nWatts := Loud(1)
    ENDIF
    IF oNone == NULL_OBJECT
        oNone := Lamp{}
    ENDIF
    oNone:nWatts := oNone:nWatts + (Loud(7) * 3) / 2
    IF !(oNone == NULL_OBJECT) .AND. (oNone:nWatts == 10) == TRUE
        QQOut(NTrim(Flags(5)))
    ENDIF
    IF oNone != NULL_OBJECT
        oNone:Switch()
        oNone := NULL_OBJECT
    ENDIF
    TRY
        QQOut(_AND((USUAL)(uOne == 1), uTwo))
    CATCH
        QQOut("no bits")
    END TRY
    RETURN _OR(uOne, uTwo)

FUNCTION Start() AS VOID
    LOCAL oShelf := Shelf{} AS Shelf
    LOCAL uShelf := oShelf AS USUAL
    LOCAL uTrue := TRUE AS USUAL
    Console.WriteLine(Carried())
    Console.WriteLine(Sums(NULL_ARRAY))
    Console.WriteLine(Kind(2, "") + Kind(3, "Abc") + Kind(3, "B") + Kind(4, "") + Kind(5, "") + NTrim(FirstStop()))
    Console.WriteLine(NTrim(Tests(1, 2, Lamp{})))
    Console.WriteLine(uShelf:Top + uShelf:Get(1) + AsString(#inStock) + AsString(#INSTOCK))
    TRY
        uTrue &= uTrue
    CATCH
        Console.WriteLine("no bits")
    END TRY
    LOCAL aBits := {6, TRUE}, nAt := 1
    aBits[nAt++] &= 3
    TRY
        aBits[nAt++] |= uTrue
    CATCH
        Console.WriteLine("no bits " + NTrim(aBits[1]) + NTrim(nAt))
    END TRY
    // LOCAL lUnused AS LOGIC
    LOCAL cLast AS STRING
    IIF(nAt > 5, FALSE, Loud(4))
    cLast := IIF(aBits[1] = 2, " two", " other")
    Console.WriteLine(cLast)
