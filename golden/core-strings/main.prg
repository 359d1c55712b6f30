// In Core, = on strings is exact, ordering follows the culture, and $ is false for NULL.
FUNCTION Start() AS VOID
    LOCAL cLong := "abc", cShort := "ab", cNone := NULL AS STRING
    Console.WriteLine(cLong = cShort)
    Console.WriteLine(cLong != cShort)
    Console.WriteLine(cShort < cLong)
    Console.WriteLine(cLong >= "abd")
    Console.WriteLine(cShort $ cLong)
    Console.WriteLine(cLong $ cShort)
    Console.WriteLine("" $ cLong)
    Console.WriteLine(cNone $ cLong)
    Console.WriteLine(cShort $ cNone)
    Console.WriteLine(!"x" $ cLong)
    Console.WriteLine(cLong + 1 + 2 + ;
        cNone + c'!')
