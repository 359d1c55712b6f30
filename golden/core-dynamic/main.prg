// DYNAMIC values are bound at run time, and their indexes are not shifted.
USING System.Collections.Generic

FUNCTION Kind(n AS INT) AS STRING
    RETURN "number"

FUNCTION Kind(c AS STRING) AS STRING
    RETURN "text"

FUNCTION Start() AS VOID
    LOCAL oList := List<STRING>{} AS DYNAMIC
    oList:Add("zero")
    oList:Add("one")
    Console.WriteLine(oList[1])

    LOCAL oValue := <INT>{10, 20} AS DYNAMIC
    Console.WriteLine(oValue[1] + oList:Count)
    oValue := "abc"
    Console.WriteLine(Kind(oValue))
    oValue := 4
    LOCAL nDouble := oValue * 2 AS INT
    Console.WriteLine(i"{Kind(oValue)} {nDouble}")
