// Only CLIPPER makes it take any arguments.
FUNCTION Given() AS INT CLIPPER
    RETURN PCount()

FUNCTION Fixed() AS INT
    RETURN 7

FUNCTION Fixed(n AS INT) AS INT
    RETURN n

FUNCTION Start() AS VOID
    Console.WriteLine(Given(1, 2) + Fixed() + Fixed(1))
