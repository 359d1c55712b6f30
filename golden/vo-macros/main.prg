// The macro operator compiles a string at run time.
FUNCTION Doubled(n)
    RETURN n * 2

FUNCTION Start() AS VOID
    LOCAL cFormula := "Doubled(4) + nBase" AS STRING
    PRIVATE nBase := 100
    ? &cFormula
    ? &("Upper('a')") + "b"

    LOCAL cbTest AS CODEBLOCK
    cbTest := &("{|n| n > nBase}")
    ? Eval(cbTest, 101), Eval(cbTest, 99)

    LOCAL cName := "nBase" AS STRING
    &cName := 7
    ? nBase
