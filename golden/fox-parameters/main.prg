FUNCTION Start() AS VOID
    LOCAL lnKept, lnChanged, llUnset
    PRIVATE pcShared, plFresh
    PUBLIC gnTotal AS Integer, FoxPro
    STORE 1 TO lnKept, lnChanged
    DO Twice WITH (lnKept)
    DO Twice WITH m.lnChanged
    Twice(lnKept)
    Twice(@lnChanged)
    ? Text(lnKept), Text(lnChanged)
    pcShared = "outer"
    ? Hides("inner"), pcShared
    ? llUnset, plFresh, Missing()
    ? Bare(), FallsOff(), Answer()
    lcName = "Twice"
    DO &lcName WITH lnKept
    ? Text(lnKept)
    lcWord = "typed"
    ? Shout(@lcWord, 2), lcWord
    SetTotal()
    ? Text(gnTotal), FoxPro
ENDFUNC

PROCEDURE Twice
    * The parameter is a local.
    LPARAMETERS tnValue
    tnValue = tnValue * 2
ENDPROC

FUNCTION Hides
    PARAMETERS pcShared
    RETURN ReadShared()

FUNCTION ReadShared
    RETURN m.pcShared

FUNCTION Missing
    LPARA tlOmitted
    RETURN tlOmitted

FUNCTION Shout
    LPARAMETERS tcText AS STRING, tnTimes AS INT
    tcText = tcText.ToUpper()
    RETURN tcText + REPLICATE("!", tnTimes)

FUNCTION Bare
    RETURN

FUNCTION FallsOff
ENDFUNC

PROCEDURE Answer
    RETURN "a procedure's result"

PROCEDURE SetTotal
    m.gnTotal = 7

FUNCTION Text(m.tnValue)
    RETURN ALLTRIM(STR(tnValue))

DECLARE Sleep IN kernel32 INTEGER milliseconds
DECLARE INTEGER GetWindowThreadProcessId IN user32.dll AS ThreadOf INTEGER, INTEGER @ process
