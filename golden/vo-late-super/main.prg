CLASS Document
    PROTECT cTitle AS STRING
    CONSTRUCTOR(cName)
        cTitle := cName
        Console.WriteLine("document " + SELF:Heading())
    METHOD Heading() AS STRING
        RETURN cTitle
END CLASS

CLASS Letter INHERIT Document
    CONSTRUCTOR(cName)
        LOCAL cKind := "letter" AS STRING
        SUPER(cName)
        Console.WriteLine(cKind)
END CLASS

CLASS Invoice INHERIT Letter
    HIDDEN nNumber AS INT
    CONSTRUCTOR(nNew)
        // The base constructor reads this.
        nNumber := nNew
        IF nNumber < 0
            SUPER("credit note")
        ELSE
            SUPER("invoice")
        ENDIF
        Console.WriteLine("done")
    METHOD Heading() AS STRING
        RETURN cTitle + " " + NTrim(nNumber)
END CLASS

CLASS Stamp
    CONSTRUCTOR()
        Console.WriteLine("stamp")
        SUPER()
END CLASS

FUNCTION Callers() AS STRING
    RETURN ProcName(1) + " " + ProcName(2) + " " + ProcName(3)

CLASS Form
    EXPORT cMadeBy := Callers() AS STRING
    CONSTRUCTOR(nCopies := 2)
        Console.WriteLine(NTrim(nCopies) + " " + Left(Callers(), 26))
END CLASS

CLASS Receipt INHERIT Form
    CONSTRUCTOR(nCopies := 3)
        SUPER(nCopies)
END CLASS

FUNCTION Start() AS VOID
    Invoice{7}
    Invoice{-2}
    Letter{"note"}
    Stamp{}
    Console.WriteLine(Receipt{}:cMadeBy)
    Form{}
