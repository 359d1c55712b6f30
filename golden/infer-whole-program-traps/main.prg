// Each of these members has a caller, a writer or a reader that is easy to miss.
GLOBAL guMode := 1
GLOBAL guFirst := Peek()
GLOBAL guSecond := 2

FUNCTION Peek()
    RETURN ValType(guSecond)

FUNCTION ByMacro(u)
    RETURN ValType(u)

FUNCTION Omitted(u)
    RETURN ValType(u)

FUNCTION ReadInBlock()
    RETURN "read"

FUNCTION FallsOff(lGives)
    IF lGives
        RETURN 1
    ENDIF

CLASS Base
    EXPORT uPut := 1
    CONSTRUCTOR(uSize)
        ? ValType(uSize), SELF:Early()
    VIRTUAL METHOD Early()
        RETURN "base"
    METHOD Sent(u)
        RETURN ValType(u)
    VIRTUAL METHOD Kind()
        RETURN 1
END CLASS

CLASS Derived INHERIT Base
    PROTECT nLate
    // It calls no SUPER(), so the base gets NIL, and reads the field before it is assigned.
    CONSTRUCTOR()
        nLate := 1
    VIRTUAL METHOD Early()
        RETURN ValType(nLate)
    VIRTUAL METHOD Kind()
        RETURN "derived"
END CLASS

FUNCTION Start() AS VOID
    LOCAL oBase := Base{1}, aAll
    aAll := {Derived{}}
    ? guFirst, ByMacro(1), &("ByMacro('a')"), Omitted(1), Omitted()
    &("guMode := 'macro'")
    ReadInBlock()
    ? guMode, Eval({|| ReadInBlock()}), ValType(FallsOff(TRUE)), ValType(FallsOff(FALSE))
    IVarPut(aAll[1], #uPut, "put")
    ? oBase:Sent(1), Send(aAll[1], #Sent, TRUE), aAll[1]:uPut, ValType(oBase:Kind()), aAll[1]:Kind()
