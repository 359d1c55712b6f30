// The commands that work on many records at once.
FUNCTION Show(cTitle AS STRING) AS VOID
    ? cTitle + ":"
    DbEval({|| QQOut("", Trim(_FIELD->shop) + "=" + NTrim(_FIELD->sold))})
    RETURN

FUNCTION Start() AS VOID
    FIELD shop, sold
    LOCAL nCount, nSum, nMean AS USUAL
    DbCreate("sales", {{"SHOP", "C", 5, 0}, {"SOLD", "N", 4, 0}})
    USE sales NEW
    FOREACH aRow AS ARRAY IN {{"west", 30}, {"east", 10}, {"west", 5}, {"east", 15}}
        APPEND BLANK
        REPLACE shop WITH aRow[1], sold WITH aRow[2]
    NEXT

    COUNT FOR sold > 7 TO nCount
    SUM sold TO nSum
    AVERAGE sold TO nMean
    ? Str(nCount, 3, 0), Str(nSum, 3, 0), Str(nMean, 3, 0)
    LOCATE FOR shop = "east"
    ? "found", RecNo()
    CONTINUE
    ?? "", RecNo()

    SORT TO sorted ON {"shop", "sold"}
    COPY TO big FOR sold > 10
    COPY TO sales.txt DELIMITED FOR sold < 15
    USE sorted
    Show("sorted")
    TOTAL ON shop FIELDS sold TO totals
    USE totals
    Show("totals")
    ZAP
    APPEND FROM big
    APPEND FROM sales.txt DELIMITED
    REPLACE ALL sold WITH sold * 2
    Show("doubled")
    DELETE FOR shop = "west"
    RECALL RECORD 4
    PACK
    Show("packed")
    USE
    ?
    RETURN
