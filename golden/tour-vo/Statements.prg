FUNCTION Start() AS VOID
    //# USUAL: an untyped local that holds several types | vo-usual-operators
    LOCAL uValue
    uValue := IIF(Today() > 2000.01.01, 7, "seven")
    ? NTrim(uValue * 2)

    //# Dates and symbols | vo-literals
    LOCAL dDue := 2024.02.28 AS DATE
    ? DToS(dDue + 2), #Paid

    //# = matches a prefix, == does not | vo-string-comparison
    LOCAL cCity := "Berlin" AS STRING
    ? cCity = "Ber", cCity == "Ber", "rl" $ cCity

    //# ARRAY | vo-usual-conversions
    LOCAL aRows := {{"b", 2}, {"a", 1}} AS ARRAY
    AAdd(aRows, {"c", 3})
    ? aRows[3, 1]

    //# Codeblocks | vo-codeblocks
    ASort(aRows, , , {|x, y| x[2] < y[2]})
    AEval(aRows, {|aRow| QQOut(aRow[1])})

    //# Late binding | vo-late-binding
    LOCAL oAny := CreateInstance(#Account, 10) AS OBJECT
    oAny:Deposit(5)
    ? NTrim(oAny:Balance)

    //# Memory variables and macros | vo-macros
    PRIVATE nRate := 4
    ? NTrim(&("nRate + 1"))

    //# BEGIN SEQUENCE | vo-sequence
    LOCAL uReason
    BEGIN SEQUENCE
        BREAK "stopped"
    RECOVER USING uReason
        ? uReason
    END SEQUENCE

    //# Table commands | data-table-commands
    DbCreate("parts", {{"CODE", "C", 4, 0}, {"STOCK", "N", 3, 0}})
    USE parts NEW
    APPEND BLANK
    REPLACE CODE WITH "A100", STOCK WITH 12
    GO TOP

    //# Fields and aliases | vo-fields-and-aliases
    parts->STOCK := parts->STOCK - 2
    ? NTrim(parts->STOCK), parts->(Eof())

    //# Omitted arguments, and @ | vo-clipper-calls
    LOCAL nTotal := 1 AS INT
    Twice(@nTotal)
    ? Greet(, "!"), NTrim(Sum(nTotal, 3, 4)), NTrim(NextNumber())
