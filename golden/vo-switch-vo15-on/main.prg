// Without /vo15 X# refuses what has no type; the translation is the same.
GLOBAL uLast

CLASS Box
    EXPORT uContent := 2
END CLASS

FUNCTION Sum(a, b)
    RETURN a + b

FUNCTION Start() AS VOID
    Console.WriteLine(ValType(uLast) + " " + ValType(Box{}:uContent) + " " + NTrim(Sum(2, 3)))
