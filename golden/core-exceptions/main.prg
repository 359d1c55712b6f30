// TRY with typed, filtered and untyped CATCH; a TRY with no handler swallows everything.
PROCEDURE Post(nAmount AS INT)
    TRY
        IF nAmount < 0
            THROW ArgumentException{"negative"}
        ENDIF
        Console.WriteLine(100 / nAmount)
    CATCH e AS ArgumentException WHEN nAmount < -10
        Console.WriteLine("very " + e:Message)
    CATCH AS DivideByZeroException
        Console.WriteLine("zero")
    CATCH e
        Console.WriteLine("passing on " + e:message)
        THROW
    FINALLY
        Console.WriteLine("closed")
    END TRY

FUNCTION Start() AS VOID
    Post(4)
    Post(0)
    Post(-20)
    TRY
        Post(-1)
        Console.WriteLine("not reached")
    END TRY
    Console.WriteLine("still here")
