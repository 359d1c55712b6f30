GLOBAL cShared AS STRING

CLASS Card
    EXPORT cName AS STRING
    PROPERTY Note AS STRING AUTO
END CLASS

STRUCTURE Pair
    EXPORT cKey AS STRING
END STRUCTURE

FUNCTION IsMissing(o AS OBJECT) AS STRING
    RETURN (o == NULL):ToString()

FUNCTION Start() AS VOID
    LOCAL oCard := Card{} AS Card
    Console.WriteLine(IsMissing(cShared) + " " + IsMissing(oCard:cName) + " " + IsMissing(oCard:Note) + " " + IsMissing(Pair{}:cKey))
