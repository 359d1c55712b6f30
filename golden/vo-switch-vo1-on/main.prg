CLASS Base
    METHOD Init()
        Console.WriteLine("base")
        RETURN SELF
END CLASS

CLASS Derived INHERIT Base
    METHOD Init()
        SUPER:Init()
        Console.WriteLine("derived")
        RETURN SELF
    METHOD Axit()
        RETURN NIL
END CLASS

FUNCTION Start() AS VOID
    Derived{}
    Console.WriteLine("made")
