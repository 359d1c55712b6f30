// The program has the names that xs2cs would choose, in the class and in inner scopes.
PARTIAL CLASS Meter
    EXPORT exception := "field" AS STRING
    EXPORT _ := 1 AS INT
    PRIVATE Tick_nCount := 100 AS INT
    EXPORT nLevel AS INT
    ASSIGN Level(nNew AS INT)
        LOCAL FUNCTION Less(value AS INT) AS INT
            RETURN value - nNew
        END FUNCTION
        nLevel := Less(value := 50) + Eval({|value| value * nNew}, 10)
    METHOD Tick() AS INT
        STATIC nCount := Tick_nCount AS INT
        LOCAL Tick_nCount2IsSet := 5 AS INT
        nCount++
        RETURN nCount + Tick_nCount2IsSet
    METHOD Guarded() AS STRING
        LOCAL uReason
        Int32.TryParse("7", OUT NULL)
        BEGIN SEQUENCE
            BREAK "x"
        RECOVER USING uReason
            RETURN exception + uReason + NTrim(_)
        END SEQUENCE
    METHOD Mark(n AS INT) AS VOID => _ := n
END CLASS

FUNCTION Spread() CLIPPER
    RETURN Eval({|args| args + PCount()}, 10)

FUNCTION @@nameof(n AS INT) AS STRING
    RETURN "own" + NTrim(n)

FUNCTION Start() AS VOID
    VAR oMeter := Meter{}
    oMeter:Level := 2
    Console.WriteLine(oMeter:nLevel)
    Console.WriteLine(oMeter:Tick() + oMeter:Tick(3))
    Console.WriteLine(oMeter:Guarded())
    Console.WriteLine(NTrim(Spread(1, 2)))
    oMeter:Mark(5)
    Console.WriteLine(oMeter:Guarded())
    Console.WriteLine(@@nameof(3))
