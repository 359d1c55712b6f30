// An index stores the text of its key, so a block that reads a field keeps its text wherever it is written.
FUNCTION Start() AS VOID
    LOCAL cbKey := {|| Upper(_FIELD->name)} AS CODEBLOCK
    DbCreate("towns", {{"NAME", "C", 8, 0}}, "DBFNTX", TRUE)
    DbCreateIndex("towns", , cbKey)
    DbCloseArea()

    DbUseArea(TRUE, "DBFNTX", "towns")
    DbSetIndex("towns")
    FOREACH cName AS STRING IN {"Utrecht", "delft"}
        DbAppend()
        FieldPut(1, cName)
    NEXT
    DbGoTop()
    ? IndexKey(), Trim(_FIELD->name)
    DbCloseArea()
    ?
