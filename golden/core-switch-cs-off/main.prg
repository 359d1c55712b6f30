CLASS Base
    VIRTUAL METHOD Name() AS STRING
        RETURN "base"
END CLASS

CLASS Derived INHERIT Base
    // Under /cs this is another method.
    METHOD name() AS STRING
        RETURN "derived"
END CLASS

FUNCTION Start() AS VOID
    LOCAL oBase := Derived{} AS Base
    Console.WriteLine(oBase:Name())
