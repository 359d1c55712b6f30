// An untyped routine keeps its argument array if a reference can reach a parameter that it assigns.
USING Stamper = Stamp

GLOBAL guTotal

CLASS Ledger
    METHOD Post(uAmount, uBalance)
        uBalance += uAmount
        RETURN NIL
    // No reference by a computed name comes in this position.
    METHOD Describe(cPrefix)
        cPrefix := Upper(cPrefix)
        RETURN cPrefix
END CLASS

CLASS Stamp
    CONSTRUCTOR(uMark)
        uMark := "stamped"
END CLASS

CLASS Counter
    CONSTRUCTOR(uCount)
        uCount += 1
END CLASS

CLASS Doubler INHERIT Counter
    CONSTRUCTOR(uCount)
        SUPER(@uCount)
        uCount *= 2
END CLASS

FUNCTION AddTax(uRate, uAmount)
    uAmount += uRate
    RETURN NIL

FUNCTION Negate(uValue)
    uValue := -uValue
    RETURN NIL

FUNCTION Sum(a, b, c)
    RETURN a + b + IIF(c == NIL, 0, c)

FUNCTION Pair() AS USUAL[]
    ?? "once "
    RETURN <USUAL>{1, 2}

FUNCTION Halve()
    PARAMETERS nWhole
    nWhole /= 2
    RETURN NIL

FUNCTION Reset(uValue)
    uValue := 0
    RETURN uValue

FUNCTION Start() AS VOID
    LOCAL oLedger := Ledger{}, cMethod := "Post", uBalance := 1, uMark
    LOCAL aValues := <USUAL>{4} AS USUAL[]
    Send(oLedger, cMethod, 10, @uBalance)
    oLedger:&cMethod(100, @uBalance)
    ?? AsString(uBalance), oLedger:Describe("sum")
    guTotal := 50
    Evaluate("AddTax(7, @guTotal)")
    ? AsString(guTotal)
    Stamper{@uMark}
    Doubler{@uBalance}
    ? uMark, AsString(uBalance)
    Halve(@uBalance)
    ? AsString(uBalance)
    // A USUAL[] is the whole list of arguments.
    Negate(aValues)
    ? AsString(aValues[1]), ""
    ?? AsString(Sum(Pair())), ""
    ?? AsString(Reset(Pair()))
    ?
