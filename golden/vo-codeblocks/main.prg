// A codeblock takes USUALs, gives its last value, and shares the locals around it.
FUNCTION Counter(nFrom AS INT) AS CODEBLOCK
    RETURN {|| nFrom++}

PROCEDURE Note(cText AS STRING)
    ?? cText

FUNCTION Start() AS VOID
    LOCAL cbNext := Counter(5) AS CODEBLOCK
    ? Eval(cbNext), Eval(cbNext), cbNext:Eval()

    LOCAL nTotal := 0 AS INT
    LOCAL aPrices := {30, 10, 20} AS ARRAY
    AEval(aPrices, {|nPrice| nTotal += nPrice})
    ASort(aPrices, , , {|a, b| a > b})
    ? nTotal, aPrices[1], aPrices[3], AScan(aPrices, {|n| n < 25})

    LOCAL cbBoth := {|a, b| Note("!"), nTotal := a, b} AS CODEBLOCK
    LOCAL uResult := Eval(cbBoth, 1) AS USUAL
    ? uResult, nTotal
    uResult := Eval({|| Note("?")})
    ? uResult, Eval({|n| Eval({|m| n * m}, 3)}, 4)
