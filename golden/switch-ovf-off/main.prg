// Without /ovf, integer arithmetic and casts wrap around.
FUNCTION Start() AS VOID
    LOCAL nLargest := 2147483647, nWide := 70000 AS INT
    TRY
        Console.WriteLine(nLargest + 1)
    CATCH AS OverflowException
        Console.WriteLine("sum overflows")
    END TRY
    TRY
        Console.WriteLine("{0}", (WORD) nWide)
    CATCH AS OverflowException
        Console.WriteLine("cast overflows")
    END TRY
    // These two never check
    Console.WriteLine("{0}", WORD(nWide))
    Console.WriteLine("{0}", WORD(_CAST, nWide))
