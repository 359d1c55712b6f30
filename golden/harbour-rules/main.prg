// Harbour's commands, its functions, and the settings with which it starts.
REQUEST DBFCDX

FUNCTION Start() AS VOID
    LOCAL aItems := {1, 2, 3}, nSum := 0, i
    ? Str(16.0 / 3), Str(2.75, 4, 2)
    FOR i := 1 TO 3
        nSum += aItems[i]
    ENDFOR i
    BEGIN SEQUENCE
        Double(@nSum)
        BREAK
    ENDSEQUENCE
    ? NTrim(nSum), IIF(nSum > 0, , "never"), IIF(nSum > 0, "yes", )
    hb_AIns(aItems, 2, 9, .T.)
    hb_ADel(aItems)
    ? NTrim(Len(aItems)), NTrim(aItems[1]), aItems[4], NTrim(Len(hb_ADel(aItems, 4, .T.)))
    ? NTrim(Len(&("hb_ADel({1, 2}, 1, .T.)")))
    COMMIT
    RETURN

PROCEDURE Double(nValue)
    nValue *= 2
    RETURN
