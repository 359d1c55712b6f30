// A type applies to the names before it; STATIC locals keep their value and start when first reached.
FUNCTION FirstNumber() AS INT
    Console.WriteLine("starting")
    RETURN 100

CLASS Till
    METHOD Receipt() AS INT
        Console.WriteLine("receipt")
        STATIC LOCAL nNumber := FirstNumber() AS INT
        STATIC nPrinted := 0 AS INT
        nPrinted += 1
        RETURN ++nNumber * 10 + nPrinted
END CLASS

FUNCTION Start() AS VOID
    LOCAL nLow, nHigh AS INT, cNote AS STRING
    LOCAL CONST nSize := 2 AS INT
    LOCAL IMPLIED lEmpty := cNote == NULL
    Console.WriteLine(i"{nLow} {nHigh} {nSize} {lEmpty}")

    // Two tills share one counter
    Console.WriteLine(Till{}:Receipt())
    Console.WriteLine(Till{}:Receipt())

    IF lEmpty
        VAR @@class := "inner"
        LOCAL params1 := 1, @@event := 2 AS INT
        Console.WriteLine(@@Class + (params1 + @@EVENT):ToString())
    ENDIF
