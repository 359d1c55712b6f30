// Without /az, arrays count from 1, but where a pragma says otherwise.
FUNCTION Start() AS VOID
    VAR aSizes := <STRING>{"S", "M", "L"}
    Console.WriteLine(aSizes[1])
    Console.WriteLine(aSizes[__ARRAYBASE__])
    Console.WriteLine("SML"[1])
    Console.WriteLine(Second(aSizes))

#pragma options("az", on)
FUNCTION Second(aItems AS STRING[]) AS STRING
    RETURN aItems[1]
#pragma options("az", default)
