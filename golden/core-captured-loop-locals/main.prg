// A LOCAL in a loop keeps its value from pass to pass, unless a delegate holds it: then each pass has its own.
USING System.Collections.Generic

FUNCTION Start() AS VOID
    VAR oReaders := List<Func<INT>>{}
    FOR VAR nPass := 1 TO 3
        LOCAL nKept AS INT
        LOCAL nOwn AS INT
        nKept += nPass
        nOwn += nKept
        oReaders:Add({ => nOwn })
    NEXT
    FOR VAR nPass := 1 TO 2
        LOCAL nHeld AS INT
        LOCAL FUNCTION Held() AS INT
            RETURN nHeld
        END FUNCTION
        nHeld += nPass * 10
        oReaders:Add(Held)
    NEXT
    FOREACH VAR oReader IN oReaders
        Console.WriteLine(oReader())
    NEXT
