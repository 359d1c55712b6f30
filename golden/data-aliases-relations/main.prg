// Every way to name a field or a work area, over two related tables.
FUNCTION Start() AS VOID
    FIELD qty IN lines
    FIELD item
    LOCAL cArea := "items" AS STRING
    LOCAL nArea AS DWORD
    RddSetDefault("DBFCDX")
    DbCreate("items", {{"ITEM", "C", 4, 0}, {"PRICE", "N", 6, 2}, {"NOTE", "M", 10, 0}})
    DbCreate("lines", {{"ITEM", "C", 4, 0}, {"QTY", "N", 3, 0}})
    USE items NEW
    nArea := Select()
    APPEND BLANK
    REPLACE item WITH "nut", price WITH 2, note WITH "zinc plated"
    APPEND BLANK
    REPLACE item WITH "bolt", price WITH 5
    INDEX ON item TAG item

    USE lines NEW
    AddLine("bolt", 2)
    AddLine("gone", 1)
    AddLine("nut", 10)
    SET RELATION TO item INTO items
    GO TOP
    DO WHILE !Eof()
        qty += 1
        ? item, Str(qty * items->price, 4, 0), items->(Found()), "[" + (cArea)->note + "]"
        SKIP
    ENDDO

    SET RELATION TO
    (nArea)->(DbGoTop())
    (nArea)->price *= 2
    ? Alias(), items->(Alias()), (cArea)->(RecNo()), Str(items->price, 4, 0)
    SELECT items
    SET SCOPE TO "n"
    ? OrdKeyCount(), DbSeek("bolt"), DbSeek("nut")
    CLOSE DATABASES
    ?
    RETURN

FUNCTION AddLine(cItem AS STRING, nQty AS INT) AS VOID
    lines->(DbAppend())
    _FIELD->item := cItem
    lines->qty := nQty
    RETURN
