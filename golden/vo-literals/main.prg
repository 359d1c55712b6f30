// DATE, SYMBOL, CURRENCY, BINARY and ARRAY literals, and the NULL of each type.
FUNCTION Start() AS VOID
    LOCAL dDue := 2024.02.28 AS DATE
    ? DToS(dDue + 2), 2024.03.31 - dDue, dDue > NULL_DATE, Empty(NULL_DATE)

    LOCAL symState := #open AS SYMBOL
    ? symState, symState == #OPEN, symState == String2Symbol("open"), symState != NULL_SYMBOL

    VAR nPrice := $1.23456
    ? nPrice:GetType() == TYPEOF(CURRENCY), nPrice * 10000 == 12346

    VAR bHeader := 0h0A0B
    ? bHeader:GetType() == TYPEOF(BINARY), bHeader:Length

    VAR aGaps := {1, , "three", {}}
    ? ALen(aGaps), aGaps[2], ValType(aGaps[4]), <INT>{1}:GetType():Name

    LOCAL aNone := NULL_ARRAY AS ARRAY
    LOCAL oNone := NULL_OBJECT AS OBJECT
    ? aNone == NULL_ARRAY, oNone == NULL, NULL_STRING == NULL
