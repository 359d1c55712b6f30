// Under /xpp1, a class without a parent descends from Abstract.
PROCEDURE Main()
    LOCAL oCat := Cat():new("Tom")
    ? oCat:className(), oCat:isDerivedFrom("animal"), oCat:isDerivedFrom("Dog"), oCat:classObject() == Cat()
    ? oCat:hasNameOf(Cat():new("Tom")), oCat:hasNameOf(Animal():new("Rex"))
    ? oCat:colour, oCat:purr(1, 2)
    oCat:mood := "calm"
RETURN

CLASS Animal
    VAR cName
EXPORTED:
    INLINE METHOD init(cName)
        ::cName := cName
        RETURN SELF
    // A class sees the hidden variables of its other objects.
    INLINE METHOD hasNameOf(oOther)
        RETURN ::cName == oOther:cName
ENDCLASS

CLASS Cat FROM Animal
EXPORTED:
    INLINE METHOD init(cName)
        SUPER:init(cName)
        RETURN SELF
    INLINE METHOD getNoIVar(cName)
        RETURN "no " + Lower(cName)
    INLINE METHOD setNoIVar(cName, uValue)
        ? Lower(cName), "becomes", uValue
        RETURN NIL
    INLINE METHOD noMethod()  CLIPPER
        RETURN NTrim(PCount()) + " arguments"
ENDCLASS
