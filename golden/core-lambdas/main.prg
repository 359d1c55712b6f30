// Lambdas, anonymous methods, method groups and local functions, with the variables that they capture.
USING System.Collections.Generic
USING System.Linq

FUNCTION IsOdd(n AS INT) AS LOGIC
    RETURN n % 2 == 1

FUNCTION Start() AS VOID
    VAR nTotal := 0
    LOCAL oAdd := {n => nTotal += n} AS Action<INT>
    LOCAL oLarger := {a AS INT, b AS INT => IIF(a > b, a, b)} AS Func<INT, INT, INT>
    LOCAL oLabel := DELEGATE(n AS INT) {
        IF n > 9
            RETURN "many"
        ENDIF
        RETURN "few"
    } AS Func<INT, STRING>
    oAdd(4)
    oAdd:Invoke(oLarger(3, 8))
    Console.WriteLine(oLabel(nTotal))

    LOCAL FUNCTION Scaled(n AS INT) AS INT
        RETURN n * nTotal
    END FUNCTION

    VAR aScaled := Enumerable.Range(1, 5):where(IsOdd):select({n => scaled(n)}):toarray()
    Console.WriteLine(aScaled[2])

    // FOR has one variable, and FOREACH one for each pass
    VAR oLater := List<Func<INT>>{}
    FOR VAR i := 1 TO 2
        oLater:Add({ => i})
    NEXT
    FOREACH VAR j IN <INT>{1, 2}
        oLater:Add({ => j})
    NEXT
    Console.WriteLine(String.Concat(oLater:Select({f => f()})))
