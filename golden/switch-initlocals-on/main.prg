// With /initlocals, a local is cleared each time its declaration is reached.
FUNCTION Start() AS VOID
    FOR VAR nDay := 1 TO 3
        LOCAL nSold AS INT
        nSold += nDay
        Console.WriteLine(nSold)
    NEXT
