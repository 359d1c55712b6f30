// Each routine has a local that looks typed, and would behave otherwise if it were.
FUNCTION Start() AS VOID
    Numbers()
    Missing(FALSE)
    NullString()
    Written()
    Interrupted()
    NextPass()
    Configured()
    Overloaded()

FUNCTION Numbers() AS VOID
    LOCAL nGrows := 2147483647, nWraps := 2147483647, nHalf := 7, nPrice := Val("2.500"), i
    nGrows += 1
    nWraps++
    ? NTrim(nGrows), nWraps < 0, NTrim(nHalf / 2), NTrim(nPrice), NTrim(nHalf * 1000000000)
    FOR i := 2147483646 TO 2147483647 STEP 2
    NEXT
    ? NTrim(i)

FUNCTION Missing(lSet AS LOGIC) AS VOID
    LOCAL nCount, oThing, nLast, i
    IF lSet
        nCount := 1
        oThing := Exception{}
    ENDIF
    FOR i := 1 TO 0
        nLast := i
    NEXT
    ? ValType(nCount), ValType(oThing), ValType(nLast)
    LOCAL nCleared := 1, uChained
    uChained := nCleared := NIL
    ? ValType(uChained)

FUNCTION Unset() AS STRING
    RETURN NULL

FUNCTION IsNull(c AS STRING) AS LOGIC
    RETURN c == NULL

FUNCTION NullString() AS VOID
    LOCAL cText := Unset(), cFull := "abc", cShort := "ab"
    // It leaves a USUAL as "", and is not "" while it is inside.
    ? IsNull(cText), cText == "", IsNil(cText), cText + "x"
    ? cFull = cShort, cFull == cShort, cFull != cShort, cFull > cShort

FUNCTION Replace(u REF USUAL) AS VOID
    u := "by reference"

FUNCTION Written() AS VOID
    LOCAL uByBlock := 1, uByReference := 1, uSeenLater := 1, bShow
    Eval({|| uByBlock := "by block"})
    Replace(@uByReference)
    bShow := {|| uSeenLater + uSeenLater}
    uSeenLater := "la"
    ? uByBlock, uByReference, Eval(bShow)

FUNCTION Fail() AS INT
    BREAK

FUNCTION Interrupted() AS VOID
    LOCAL nResult, uStep := 1
    BEGIN SEQUENCE
        uStep := "two"
        nResult := Fail()
        uStep := 3
    RECOVER
        ? ValType(nResult), uStep
    END SEQUENCE

FUNCTION NextPass() AS VOID
    LOCAL i, uLeft := 1
    FOR i := 1 TO 2
        LOCAL nKept
        ? ValType(nKept), ValType(uLeft)
        nKept := i
        TRY
            LOOP
        FINALLY
            uLeft := "finally"
        END TRY
    NEXT

FUNCTION Configured() AS VOID
    LOCAL uLevel
#ifdef DEBUG
    uLevel := 1
#else
    uLevel := "one"
#endif
    ? Empty(uLevel)

// A STRING fits the generic overload, which a USUAL does not.
FUNCTION Overloaded() AS VOID
    LOCAL uText := "abc"
    ? Pick(uText, 1)
    // An operator that can only throw must still compile.
    LOCAL uNote := Note{}, uNone := NULL_OBJECT
    TRY
        uNote -= uNone
    CATCH
        ? "no operator"
    END TRY

FUNCTION Pick(cText AS STRING, uStart AS USUAL) AS STRING
    RETURN "plain"

FUNCTION Pick<T>(items AS System.Collections.Generic.IEnumerable<T>, nStart AS INT) AS STRING
    RETURN "generic"

CLASS Note
END CLASS
