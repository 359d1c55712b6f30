// Nothing turns soft seek on, so SEEK gets no warning, whatever the program's variables are called.
FUNCTION Start() AS VOID
    LOCAL lSoftSeek := SetSoftSeek(FALSE) AS LOGIC
    Set(_SET_EXACT, lSoftSeek)
    DbCreate("codes", {{"CODE", "C", 1, 0}}, "DBFNTX", TRUE)
    FOREACH cCode AS STRING IN {"a", "c"}
        DbAppend()
        FieldPut(1, cCode)
    NEXT
    DbCreateIndex("codes", "CODE")
    SEEK "b"
    Console.WriteLine(RecNo())
    DbCloseArea()
