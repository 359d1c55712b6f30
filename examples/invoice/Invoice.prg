// Lists the bills that are overdue. Run it with: xs2cs run examples/invoice @examples/invoice/options.rsp
FUNCTION Start() AS VOID
    LOCAL aBills := {} AS ARRAY

    AAdd(aBills, {"Miller & Sons  ", Today() - 45, 1250.50})
    AAdd(aBills, {"Baker Street Deli", Today() - 10, 80.00})
    AAdd(aBills, {"Northwind Tea  ", Today() - 31, 310.25})

    ? "Overdue:", Overdue(aBills)
    ? "Total:", AllTrim(Str(Total(aBills), 10, 2))
    ?
    RETURN

FUNCTION Overdue(aBills AS ARRAY, nDays := 30 AS INT) AS STRING
    // Oldest first
    LOCAL cList := "" AS STRING
    LOCAL n AS DWORD
    FOR n := 1 UPTO ALen(aBills)
        IF today() - aBills[n, 2] > nDays   // grace period
            cList += alltrim(aBills[N, 1]) + ";"
        ENDIF
    NEXT
    RETURN clist:trimend(c';')

FUNCTION Total(aBills AS ARRAY) AS FLOAT
    LOCAL nTotal := 0 AS FLOAT
    AEval(aBills, {|aBill| nTotal += aBill[3]})
    RETURN nTotal
