// Arrays count from 1; strings, lists and other indexers do not, and neither does an index from the end.
USING System.Collections.Generic

FUNCTION Start() AS VOID
    VAR aDays := {"mon", "tue", "wed"}
    VAR i := 1
    Console.WriteLine(aDays[1] + aDays[i + 1] + aDays[aDays:Length] + aDays[^1])
    Console.WriteLine(aDays[i++] + aDays[i])

    VAR oDays := List<STRING>{aDays}
    Console.WriteLine(oDays[1] + oDays:ToArray()[1] + aDays[2][1]:ToString())
    Console.WriteLine("a,b,c":Split(c',')[2])

    VAR aGrid := INT[,]{2, 3}
    aGrid[2, 3] := 6
    Console.WriteLine(aGrid:GetValue(1, 2))

    VAR aRows := List<INT[]>{}{INT[]{5}, <INT>{7, 8}}
    Console.WriteLine(aRows[0]:Length + aRows[0][5] + aRows[1][1])

    LOCAL DIM aFixed[3] AS INT
    LOCAL nLast := 3 AS DWORD
    aFixed[nLast] := 9
    Console.WriteLine(String.Join(",", aFixed))
    Console.WriteLine(aDays[i & 1 | 1] + aDays[IIF(i > 1, 3, 2)])
