// Optional, PARAMS, REF and OUT arguments; REF is accepted where OUT is declared.
FUNCTION Pad(cText AS STRING, nWidth := 6 AS INT, cFill := c'.' AS CHAR) AS STRING
    RETURN cText:PadLeft(nWidth, cFill)

FUNCTION Total(aValues PARAMS INT[]) AS INT
    VAR nSum := 0
    FOR VAR i := 1 TO aValues:Length
        nSum += aValues[i]
    NEXT
    RETURN nSum

PROCEDURE Swap<T>(oLeft REF T, oRight REF T)
    VAR oKept := oLeft
    oLeft := oRight
    oRight := oKept

FUNCTION Start() AS VOID
    Console.WriteLine(Pad("ab") + Pad("cd", 3) + Pad("e", 2, c'*'))
    Console.WriteLine(Total() + Total(1, 2) + Total(<INT>{10, 20}))

    VAR aPair := <STRING>{"left", "right"}
    swap(REF aPair[1], REF aPair[2])
    Console.WriteLine(aPair[1])

    LOCAL nFirst AS INT
    int32.tryparse("1", REF nFirst)
    Int32.TryParse("2", OUT VAR nSecond)
    Int32.TryParse("3", OUT nThird AS INT)
    Console.WriteLine(nFirst + nSecond + nThird)
    Console.WriteLine(Int32.TryParse("x", OUT NULL))
