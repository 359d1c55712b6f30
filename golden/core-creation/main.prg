// Type{} with object and collection initializers, anonymous types and tuples.
USING System.Collections.Generic

CLASS Invoice
    PROPERTY Number AS INT AUTO
    PROPERTY Lines AS List<STRING> AUTO := List<STRING>{}
    CONSTRUCTOR()
    CONSTRUCTOR(nNumber AS INT)
        SELF:Number := nNumber
END CLASS

FUNCTION Bounds(aValues AS INT[]) AS (Low AS INT, High AS INT)
    RETURN TUPLE{aValues[1], aValues[aValues:Length]}

FUNCTION Start() AS VOID
    VAR oFirst := Invoice{7}
    VAR oSecond := Invoice{}{number := 8, lines := {"nuts", "bolts"}}
    Console.WriteLine(oFirst:Number + oSecond:Number + oSecond:Lines:Count)

    VAR oByCode := Dictionary<STRING, Invoice>{}{ ;
        {"a", oFirst}, ;
        {"b", oSecond}}
    Console.WriteLine(oByCode["b"]:Lines[1])

    VAR oRow := CLASS{Town := "Delft", oFirst:number}
    Console.WriteLine(i"{oRow:town} {oRow:NUMBER}")

    VAR oBounds := Bounds(<INT>{2, 5, 9})
    VAR (nLow, nHigh) := oBounds
    LOCAL (cUnit AS STRING, nCount AS INT) := TUPLE{"box", 3}
    Console.WriteLine(i"{oBounds:high} {oBounds:Item1} {nLow + nHigh} {nCount} {cUnit}")
    VAR oNamed := TUPLE{Code := "x", Size := 4}
    Console.WriteLine(oNamed:code + oNamed:size:ToString())
    VAR oCopy := Invoice{}{Number := oFirst:Number}
    Console.WriteLine(oCopy:Number)
