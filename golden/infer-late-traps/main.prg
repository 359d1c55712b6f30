// In each of these a direct call would do something else than late binding does.
CLASS Animal
    EXPORT Tag
    METHOD Sound() AS STRING
        RETURN "..."
    METHOD Feed(nPortions AS INT) AS STRING
        RETURN NTrim(6 / nPortions) + " each"
END CLASS

CLASS Dog INHERIT Animal
    NEW METHOD Sound() AS STRING
        RETURN "woof"
    METHOD Fetch()
        RETURN "stick"
END CLASS

CLASS Parrot INHERIT Animal
    METHOD NoMethod()
        RETURN "says " + NoMethod()
END CLASS

FUNCTION Pick(n AS INT) AS Animal
    RETURN IIF(n == 1, (Animal) Dog{}, IIF(n == 2, (Animal) Parrot{}, NULL))

FUNCTION Start() AS VOID
    LOCAL oDog := Pick(1), oParrot := Pick(2), oAnimal := Animal{}
    ? oDog:Sound(), oDog:Fetch(), oParrot:Fetch()
    // Late binding converts an argument, and assigns NIL as NULL_OBJECT.
    oAnimal:Tag := NIL
    ? oAnimal:Feed("2"), ValType(oAnimal:Tag)
    Errors()

FUNCTION Errors() AS VOID
    LOCAL oNone := Pick(3), oAnimal := Animal{}, oError
    BEGIN SEQUENCE
        FeedOnce(oNone)
    RECOVER USING oError
        ? oError:Gencode == EG_ARG
    END SEQUENCE
    TRY
        oAnimal:Feed(0)
    CATCH AS DivideByZeroException
        ? "raw"
    CATCH AS Error
        ? "wrapped"
    END TRY

STATIC FUNCTION FeedOnce(oAnimal)
    RETURN oAnimal:Feed(1)
