// BEGIN UNSAFE and BEGIN FIXED; a typed pointer is indexed from 1.
FUNCTION Checksum(aBytes AS BYTE[]) AS INT
    VAR nSum := 0
    BEGIN UNSAFE
        BEGIN FIXED LOCAL pBytes := aBytes AS BYTE PTR
            FOR VAR i := 1 TO aBytes:Length
                nSum += pBytes[i] * i
            NEXT
            pBytes[1] := 0
        END FIXED
    END UNSAFE
    RETURN nSum

UNSAFE FUNCTION Start() AS VOID
    VAR aBytes := <BYTE>{10, 20, 30}
    Console.WriteLine(Checksum(aBytes))
    Console.WriteLine(Checksum(aBytes))

    LOCAL nCount := 5 AS INT
    LOCAL pCount := @nCount AS INT PTR
    pCount[1] += 1
    Console.WriteLine(nCount)
    Console.WriteLine(SIZEOF(INT64))
