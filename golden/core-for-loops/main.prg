// FOR reads its bound and its step again on every pass, and TO tests the sign of the step.
GLOBAL nAsked := 0 AS INT

FUNCTION Limit() AS INT
    nAsked++
    RETURN 3

PROCEDURE Walk(nFrom AS INT, nTo AS INT, nStep AS INT)
    FOR VAR i := nFrom TO nTo STEP nStep
        Console.Write(i"{i};")
    NEXT
    Console.WriteLine()

FUNCTION Start() AS VOID
    LOCAL i AS INT
    FOR i := 1 TO Limit()
        NOP
    NEXT
    Console.WriteLine(i"stopped at {i}, asked {nAsked} times")

    Walk(1, 6, 2)
    Walk(6, 1, -2)
    FOR i := 7 DOWNTO 1 STEP 3
        Console.Write(i)
    NEXT
    FOR i := 3 TO 1 STEP -1
        Console.Write(i)
    NEXT
    Console.WriteLine()

    // The body moves the bound
    VAR nLast := 10
    FOR LOCAL n := 1 AS DWORD UPTO nLast
        nLast -= 2
        Console.Write(n)
    NEXT
