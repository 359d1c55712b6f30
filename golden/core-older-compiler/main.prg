// What X# 2 accepted and X# 3 does not, and VO's empty values, which are plain NULLs in Core.
CLASS Finder
    METHOD Find() AS OBJECT CLIPPER
        RETURN NIL
END CLASS

FUNCTION Start() AS VOID
    Console.WriteLine(Finder{}:Find() == NULL)
    VAR items := <INT>{1, 2, 3}
    Console.WriteLine(items[..]:Length)
    LOCAL nothing := NULL_ARRAY AS OBJECT
    Console.WriteLine(nothing == NULL)
    Console.WriteLine(NULL_SYMBOL:Length)
