// A class's fields get their initial values when its constructor starts: after the statements above SUPER().
FUNCTION Note(cText AS STRING) AS STRING
    Console.WriteLine(cText)
    RETURN cText

CLASS Pane
    PROTECT cCaption := Note("pane") AS STRING
    CONSTRUCTOR(oOwner)
        Console.WriteLine("owner " + IIF(IsNil(oOwner), "none", "given"))
    METHOD PreInit()
        RETURN NIL
    ACCESS Caption AS STRING
        RETURN IIF(cCaption == NULL, "unset", cCaption)
END CLASS

// It has no constructor of its own.
PARTIAL CLASS Panel INHERIT Pane
    EXPORT nWidth := 80 AS INT
END CLASS

CLASS Orders INHERIT Panel
    EXPORT oGuard AS Guard
    CONSTRUCTOR(lIsAllowed)
        SELF:PreInit()
        oGuard := Guard{SELF}
        IF !lIsAllowed
            RETURN
        ENDIF
        SUPER(SELF)
    METHOD PreInit()
        Console.WriteLine("before " + SELF:Caption)
        cCaption := "early"
        nWidth := 1
        RETURN NIL
END CLASS

CLASS Guard
    CONSTRUCTOR(oWindow)
        Console.WriteLine("guard sees " + oWindow:Caption)
END CLASS

FUNCTION Start() AS VOID
    VAR oOpen := Orders{TRUE}
    Console.WriteLine(oOpen:Caption + " " + NTrim(oOpen:nWidth) + " " + NTrim(oOpen:nHeight))
    VAR oRefused := Orders{FALSE}
    Console.WriteLine(oRefused:Caption + " " + NTrim(oRefused:nWidth) + " " + NTrim(oRefused:nHeight))
    Console.WriteLine(NTrim(Panel{}:nHeight))
