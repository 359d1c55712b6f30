// Named, optional parameters keep its behaviour.
FUNCTION Greet(cName, cTitle)
    RETURN iif(IsNil(cTitle), "", cTitle + " ") + cName

// These three need the argument list.
FUNCTION Count(a, b)
    RETURN PCount()

FUNCTION Bump(n)
    n += 1
    RETURN NIL

FUNCTION First(a)
    RETURN a

CLASS Printer
    METHOD Show(cText)
        RETURN cText
    METHOD Title(cText)
        RETURN "title " + cText
END CLASS

CLASS WidePrinter INHERIT Printer
    // The override has one more parameter than its base.
    METHOD Show(cText, nWidth)
        RETURN PadL(cText, nWidth, ".")
    METHOD Title(cHeading)
        RETURN Upper(SUPER:Title(cHeading))
END CLASS

FUNCTION Start() AS VOID
    LOCAL u := 1 AS USUAL
    LOCAL oPrinter := WidePrinter{} AS Printer
    Bump(@u)
    Console.WriteLine(AsString(Greet("Ann")) + ", " + AsString(Greet("Bo", "Dr")))
    Console.WriteLine(NTrim(Count(NIL)) + NTrim(u) + NTrim(First(3, 4)))
    Console.WriteLine(AsString(oPrinter:Show("x", 3)) + " " + AsString(oPrinter:Title("one")))
