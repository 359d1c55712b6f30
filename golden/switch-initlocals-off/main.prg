// Without /initlocals, a local that is declared in a loop keeps its value from pass to pass.
FUNCTION Start() AS VOID
    FOR VAR nDay := 1 TO 3
        LOCAL nSold AS INT
        nSold += nDay
        Console.WriteLine(nSold)
    NEXT
