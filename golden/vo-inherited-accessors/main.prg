CLASS Control
    PROTECT cText := "plain" AS STRING
    ACCESS Caption AS STRING
        RETURN cText
    ASSIGN Caption(cNew AS STRING)
        cText := cNew
    ACCESS Width AS INT
        RETURN 10
    ACCESS Hint AS STRING
        RETURN cText + "?"
END CLASS

CLASS Button INHERIT Control
    HIDDEN nWidth := 20 AS INT
    // Keeps the inherited ASSIGN.
    ACCESS Caption AS STRING
        RETURN "[" + SUPER:Caption + "]"
    // Overrides the ACCESS and adds an ASSIGN.
    ACCESS Width AS INT
        RETURN nWidth
    ASSIGN Width(nNew AS INT)
        nWidth := nNew
    // Adds an ASSIGN to the inherited ACCESS.
    ASSIGN Hint(cNew AS STRING)
        cText := cNew
END CLASS

FUNCTION Start() AS VOID
    LOCAL oButton := Button{} AS Button
    LOCAL oControl := oButton AS Control
    oButton:Caption := "OK"
    oButton:Width := 35
    Console.WriteLine(oControl:Caption + " " + NTrim(oControl:Width))
    oButton:Hint := "Help"
    Console.WriteLine(oButton:Hint)
