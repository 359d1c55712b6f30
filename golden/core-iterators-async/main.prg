// YIELD, ASYNC and AWAIT, in functions, lambdas and loops.
USING System.Collections.Generic
USING System.Threading.Tasks

FUNCTION Instalments(nTotal AS INT, nSize AS INT) AS IEnumerable<INT>
    DO WHILE TRUE
        IF nTotal <= nSize
            YIELD RETURN nTotal
            YIELD BREAK
        ENDIF
        YIELD RETURN nSize
        nTotal -= nSize
    ENDDO

ASYNC FUNCTION Fee(nAmount AS INT) AS Task<INT>
    AWAIT Task.Yield()
    RETURN nAmount / 10

ASYNC FUNCTION Fees() AS IAsyncEnumerable<INT>
    FOREACH VAR nAmount IN Instalments(250, 100)
        YIELD RETURN AWAIT Fee(nAmount)
    NEXT

ASYNC FUNCTION Report() AS Task
    FOREACH AWAIT VAR nFee IN Fees()
        Console.WriteLine(nFee)
    NEXT
    VAR aBoth := AWAIT Task.WhenAll(Fee(30), Task.Run({ => 4}))
    Console.WriteLine(aBoth[1] * 10 + aBoth[2] + AWAIT Fee(1000))

FUNCTION Start() AS VOID
    Report():GetAwaiter():GetResult()
