GLOBAL cShared AS STRING

CLASS Card
    EXPORT cName AS STRING
    PROPERTY Note AS STRING AUTO
END CLASS

STRUCTURE Pair
    EXPORT cKey AS STRING
END STRUCTURE

// A value from above SUPER() stays.
CLASS Form
    EXPORT cTitle, cFooter AS STRING
END CLASS

CLASS Invoice INHERIT Form
    CONSTRUCTOR()
        cTitle := "invoice"
        Console.WriteLine(IsMissing(cFooter))
        SUPER()
        Console.WriteLine(cTitle + " " + IsMissing(cFooter))
END CLASS

FUNCTION IsMissing(o AS OBJECT) AS STRING
    RETURN (o == NULL):ToString()

FUNCTION Start() AS VOID
    LOCAL oCard := Card{} AS Card
    Console.WriteLine(IsMissing(cShared) + " " + IsMissing(oCard:cName) + " " + IsMissing(oCard:Note) + " " + IsMissing(Pair{}:cKey))
    Invoice{}
