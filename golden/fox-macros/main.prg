FUNCTION Start() AS VOID
    LOCAL lnPrice, lcFormula
    LOCAL lnCount AS INT
    lnPrice = 10
    lnCount = 3
    ? TYPE("lnPrice"), TYPE("lnMissing"), Text(EVALUATE("lnPrice * lnCount"))
    lcFormula = "lnPrice + 1"
    ? Text(&lcFormula)
    lcFormula = "lnCount := 5"
    =EVALUATE(lcFormula)
    lcFormula = "lnPrice"
    &lcFormula = 20
    ? Text(lnPrice), Text(lnCount)
    ? Measure("four")
    ? CREATEOBJECT("Gauge").Read()
ENDFUNC

FUNCTION Measure(tcText)
    RETURN Text(EVALUATE("LEN(tcText)"))

FUNCTION Text(tnValue)
    RETURN ALLTRIM(STR(tnValue))

DEFINE CLASS Gauge AS Custom
    cReading = "from THIS"

    FUNCTION Read
        RETURN EVALUATE("THIS.cReading")
ENDDEFINE
