// The standard commands for tables and indexes.
#define LOW 5

FUNCTION AddPart(cName AS STRING, nQty AS INT) AS VOID
    APPEND BLANK
    REPLACE name WITH cName, qty WITH nQty

FUNCTION Start() AS VOID
    FIELD name, qty
    LOCAL nCount, nSum, nMean AS USUAL
    DbCreate("parts", {{"NAME", "C", 6, 0}, {"QTY", "N", 4, 0}})
    USE parts NEW EXCLUSIVE
    AddPart("washer", 12)
    AddPart("bolt", 3)
    AddPart("nut", 6)
    INDEX ON name TO byname
    GO TOP
    ? name
    SEEK "m"
    ? Eof()
    SET SOFTSEEK ON
    SEEK "m"
    ? name
    REPLACE ALL qty WITH qty + 3 FOR qty < LOW
    COUNT TO nCount FOR qty == 6
    SUM qty TO nSum
    AVERAGE qty TO nMean
    ? nCount == 2, nSum == 24, nMean == 8
    COPY TO few FIELDS name FOR qty < 10
    DELETE FOR name = "n"
    PACK
    LOCATE FOR qty > 10
    ? name, LastRec() == 2
    USE few NEW
    ? FCount() == 1, LastRec() == 2
    CLOSE ALL
    ERASE parts.dbf
    ERASE few.dbf
    ERASE byname.ntx
