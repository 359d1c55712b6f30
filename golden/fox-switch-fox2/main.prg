FUNCTION Start() AS VOID
    LOCAL ARRAY laTyped(3)
    LOCAL luUntyped, lnSingle, loShelf, laPlain(2)
    lnSingle = 2
    laTyped = "filled"
    laTyped(lnSingle) = "second"
    ? laTyped(1), laTyped(2)
    DIMENSION luUntyped(2, 2)
    luUntyped = 7
    ? Text(luUntyped(2, 2) + Twice(lnSingle))
    laPlain(1) = "plain"
    ? laPlain(1)
    DIMENSION Square(3)
    Square = 100
    ? Text(SquareOfThree()), Text(EVALUATE("Square(3)"))
    RELEASE Square
    ? Text(SquareOfThree()), Text(EVALUATE("Square(3)"))
    Refill()
    loShelf = CREATEOBJECT("Shelf")
    ? loShelf.aItems(2), loShelf.Label(2)
ENDFUNC

* Only a local that may hold an array by now is filled.
PROCEDURE Refill
    LOCAL luFirst, luLooped, lnRound
    luFirst = Twice(1)
    DIMENSION luFirst(2)
    luFirst = 5
    FOR lnRound = 1 TO 2
        luLooped = lnRound
        DIMENSION luLooped(2)
    ENDFOR
    ? Text(luFirst(2)), Text(luLooped(2))
ENDPROC

* The array wins while there is one.
FUNCTION SquareOfThree
    RETURN Square(3)

FUNCTION Square(tnValue)
    RETURN tnValue * tnValue

FUNCTION Twice(tnValue)
    RETURN tnValue * 2

FUNCTION Text(tnValue)
    RETURN ALLTRIM(STR(tnValue))

DEFINE CLASS Shelf AS Custom
    aItems = .F.

    PROCEDURE Init
        DIMENSION THIS.aItems[2]
        THIS.aItems = "item"

    FUNCTION Label(tnPlace)
        RETURN "place " + Text(tnPlace)
ENDDEFINE
