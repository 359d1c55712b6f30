FUNCTION Start() AS VOID
    LOCAL ARRAY laGrid[2, 3]
    LOCAL lnRow, lnColumn, luLater
    PUBLIC ARRAY gaNames(2)
    DIMENSION paList[2]
    ? laGrid[1, 1], Text(ALEN(laGrid)), Text(ALEN(laGrid, 1)), Text(ALEN(laGrid, 2))
    FOR lnRow = 1 TO 2
        FOR lnColumn = 1 TO 3
            laGrid[lnRow, lnColumn] = lnRow * 10 + lnColumn
        ENDFOR
    ENDFOR
    ? Text(laGrid[4])
    * Another number of columns reflows the elements.
    DIMENSION laGrid[3, 2]
    ? Text(laGrid[2, 1])
    paList[2] = "kept"
    DECLARE paList(3) AS String OF names.prg
    ? paList[2], paList[3]
    DIMENSION luLater[4]
    STORE "x" TO ARRAY luLater
    ? luLater[4]
    gaNames[1] = "public"
    ? First()
    ? Text(ALINES(paLines, "one" + CHR(13) + CHR(10) + "two")), paLines[2]
ENDFUNC

FUNCTION First
    RETURN gaNames[1]

FUNCTION Text(tnValue)
    RETURN ALLTRIM(STR(tnValue))
