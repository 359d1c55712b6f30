CLASS Base
    VIRTUAL METHOD Implied() AS STRING
        RETURN "base"
    VIRTUAL METHOD Stated() AS STRING
        RETURN "base"
END CLASS

CLASS Derived INHERIT Base
    METHOD Implied() AS STRING
        RETURN "derived"
    OVERRIDE METHOD Stated() AS STRING
        RETURN "derived"
END CLASS

FUNCTION Start() AS VOID
    LOCAL oBase := Derived{} AS Base
    Console.WriteLine(oBase:Implied() + " " + oBase:Stated())
