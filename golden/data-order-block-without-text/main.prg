// The FOR block selects the records even when its text is empty. The official runtime ignores the block then.
FUNCTION Start() AS VOID
    FOREACH cDriver AS STRING IN {"DBFNTX", "DBFCDX"}
        DbCreate("loans", {{"DAYS", "N", 3, 0}}, cDriver, TRUE)
        FOREACH nDays AS INT IN {45, 10, 31, 30}
            DbAppend()
            FieldPut(1, nDays)
        NEXT
        OrdCondSet("", {|| _FIELD->days > 30})
        OrdCreate("late", "late", "days")
        ? cDriver, "[" + OrdFor() + "]"
        DbEval({|| QQOut("", NTrim(_FIELD->days))})
        DbCloseArea()
    NEXT
    ?
    RETURN
