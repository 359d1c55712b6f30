// Asynchronous loops, resources and local functions.
USING System.Collections.Generic
USING System.Threading.Tasks

CLASS Connection IMPLEMENTS IAsyncDisposable
    METHOD DisposeAsync() AS ValueTask
        Console.WriteLine("closed")
        RETURN DEFAULT()
END CLASS

ASYNC FUNCTION Rows() AS IAsyncEnumerable<INT>
    AWAIT Task.Yield()
    YIELD RETURN 1
    YIELD RETURN 2
    YIELD EXIT

ASYNC FUNCTION Run() AS Task
    ASYNC LOCAL FUNCTION Doubled(n AS INT) AS Task<INT>
        RETURN AWAIT Task.FromResult(n * 2)
    END FUNCTION
    VAR increased := ASYNC DELEGATE(n AS INT) {
        AWAIT Task.Yield()
        RETURN n + 1
    }
    BEGIN USING AWAIT VAR connection := Connection{}
        FOREACH AWAIT IMPLIED row IN Rows()
            Console.WriteLine(AWAIT increased(AWAIT Doubled(row)))
        NEXT
    END USING

FUNCTION Start() AS VOID
    Run():Wait()
