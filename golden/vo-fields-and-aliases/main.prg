// FIELD names and the alias operator reach a work area, and put the selected one back.
FUNCTION Start() AS VOID
    FIELD Amount
    FIELD Town IN shops
    DbCreate("shops", {{"TOWN", "C", 5, 0}})
    DbCreate("sales", {{"AMOUNT", "N", 5, 0}})
    DbUseArea(TRUE, , "shops")
    DbAppend()
    DbUseArea(TRUE, , "sales")
    DbAppend()

    Amount := 10
    Amount += 5
    Town := "Delft"
    sales->Amount := _FIELD->Amount * 2
    ? shops->Town, Str(Amount, 3, 0)

    LOCAL cAlias := "shops" AS STRING
    (cAlias)->(DbSkip())
    ? shops->(Eof()), Eof(), Alias()
    DbCloseAll()
