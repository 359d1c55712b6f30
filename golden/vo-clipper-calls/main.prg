// Calls of untyped routines: skipped and extra arguments, PCount, and arguments by reference.
FUNCTION Given(a, b, c)
    RETURN NTrim(PCount()) + ValType(a) + ValType(b) + ValType(c)

FUNCTION Last() CLIPPER
    RETURN _GetFParam(PCount())

FUNCTION Split(cName, cFirst, cLast)
    cFirst := Left(cName, At(" ", cName) - 1)
    cLast := SubStr(cName, At(" ", cName) + 1)
    cName := "changed"
    RETURN TRUE

FUNCTION Greeting(cName, cWord)
    Default(@cWord, "Hello")
    RETURN cWord + " " + cName

FUNCTION Start() AS VOID
    ? Given(), Given(1, , "x"), Given(NIL), Given(1, 2, 3, 4), Given({1, 2})
    ? Left(Given(NULL), 1), Last(1, 2, "three")

    LOCAL cName := "Ada Byron", cFirst AS STRING
    LOCAL uLast AS USUAL
    IF Split(cName, REF cFirst, @uLast)
        ? cName, "/", cFirst, "/", uLast
    ENDIF
    ? Greeting("Ada"), Greeting("Bob", "Bye")
