// Skipped arguments take the default of a typed parameter, and a function wins over a method of its name.
FUNCTION Line(cItem := "item" AS STRING, nCount AS INT, symUnit := #piece AS SYMBOL) AS STRING
    RETURN cItem + " " + NTrim(nCount) + " " + Symbol2String(symUnit)

FUNCTION Logged(cText AS STRING) AS INT
    ? cText
    RETURN 1

PROCEDURE Finish()
    RETURN Logged("finished") // evaluated and dropped

CLASS Turtle
    METHOD Left(cText AS STRING, nCount AS DWORD) AS STRING
        RETURN "turned"
    METHOD Show() AS VOID
        ? Left("north", 1), SELF:Left("north", 1)
END CLASS

// The project's own overload wins over a library's that fits better.
CLASS Journal INHERIT System.IO.StringWriter
    METHOD Write(uText AS USUAL) AS VOID
        ? "own", uText
END CLASS

// In C#, NULL would fit a PSZ or a USUAL as well as a STRING.
FUNCTION Kind(cText AS STRING, nCount AS INT) AS STRING
    RETURN "string"

FUNCTION Kind(pszText AS PSZ, rCount AS REAL8) AS STRING
    RETURN "psz"

FUNCTION Kind(cText AS STRING) AS STRING
    RETURN "string"

FUNCTION Kind(uValue AS USUAL) AS STRING
    RETURN "usual"

FUNCTION Start() AS VOID
    ? Line(, 2), Line("nail", 3, ), Line("glue", 1, #tube)
    VAR len := Len("four")
    ? len + Len("ab")
    Turtle{}:Show()
    Finish()
    Journal{}:Write("entry")
    ? Kind(NULL, 1), Kind(NULL_PSZ, 1), Kind(NULL_STRING)
