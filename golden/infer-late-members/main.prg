// A late-bound member becomes a direct one where the class of its object is known.
CLASS Shape
    EXPORT Sides := 0 AS INT
    VIRTUAL METHOD Describe(cPrefix)
        RETURN cPrefix + NTrim(SELF:Sides) + " sides"
    METHOD Grow(nBy AS INT) AS VOID
        SELF:Sides += nBy
END CLASS

CLASS Square INHERIT Shape
    VIRTUAL METHOD Describe(cPrefix)
        RETURN cPrefix + "square"
    ACCESS Corner
        RETURN 90
END CLASS

CLASS Drawing
    PROTECT oShape := Square{} AS Shape
    ACCESS Shape
        RETURN oShape
END CLASS

FUNCTION Start() AS VOID
    LOCAL oShape, oDrawing, uChanges
    oShape := Shape{}
    oShape:sides := 2
    oShape:GROW(1)
    ? oShape:Describe("a "), Send(oShape, #Describe, "sent ")
    oDrawing := Drawing{}
    ? oDrawing:Shape:Describe("the ")
    // The variable stays a USUAL, but its class is known here.
    uChanges := "none yet"
    uChanges := Square{}
    ? NTrim(uChanges:Corner)
    Inspect(Square{})
    Inspect(42)

FUNCTION Inspect(uThing)
    IF uThing IS Square
        ? NTrim(uThing:Corner)
    ENDIF
    IF !IsInstanceOfUsual(uThing, #Shape)
        ? "no shape"
        RETURN NIL
    ENDIF
    ? uThing:Describe("tested ")
    RETURN NIL
