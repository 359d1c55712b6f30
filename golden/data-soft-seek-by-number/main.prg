// The setting is known by its value, not by a name.
FUNCTION Start() AS VOID
    Set(9, TRUE)
    DbCreate("codes", {{"CODE", "C", 1, 0}}, "DBFNTX", TRUE)
    FOREACH cCode AS STRING IN {"a", "c"}
        DbAppend()
        FieldPut(1, cCode)
    NEXT
    DbCreateIndex("codes", "CODE")
    SEEK "b"
    Console.WriteLine(RecNo())
    DbCloseArea()
