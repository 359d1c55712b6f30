// No parameters and no convention: it takes any arguments.
FUNCTION Given() AS INT
    RETURN PCount()

FUNCTION Fixed() AS INT STRICT
    RETURN 7

FUNCTION Start() AS VOID
    Console.WriteLine(Given(1, 2) + Fixed())
