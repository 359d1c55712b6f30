// Without /namedargs, name := value in a call assigns a variable.
FUNCTION Area(nWidth := 1 AS INT, nHeight := 1 AS INT) AS STRING
    RETURN i"{nWidth} by {nHeight}"

FUNCTION Start() AS VOID
    LOCAL nHeight := 0 AS INT
    Console.WriteLine(Area(nHeight := 5))
    Console.WriteLine(nHeight)
