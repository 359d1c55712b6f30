// X# groups NOT, comparisons, shifts, XOR and powers in its own way.
FUNCTION Start() AS VOID
    LOCAL nOne := 1, nTwo := 2, nBig := 256 AS INT
    LOCAL lYes := TRUE, lNo := FALSE AS LOGIC

    Console.WriteLine(!nOne == nTwo)
    Console.WriteLine(.NOT. lNo .AND. lNo)
    Console.WriteLine(nOne < nTwo == lYes)
    Console.WriteLine(lYes & nOne == 0)
    Console.WriteLine(nBig >> nOne << nTwo) // the left shift comes first
    Console.WriteLine(nBig >> nOne + nTwo)
    Console.WriteLine(-nTwo ^ 2)
    Console.WriteLine(nTwo ** 3 ** 2)
    Console.WriteLine(6 ~ 3 | 8 & nBig)
    Console.WriteLine(lNo .AND. lYes .XOR. lYes)
    Console.WriteLine(lYes .OR. lYes .XOR. lYes)
    Console.WriteLine(lYes && !lNo || lNo)
    Console.WriteLine(_AND(nBig - 1, 0x3C, _OR(4, 8)) + _XOR(nOne, 3) + _NOT(nOne))
    Console.WriteLine(nOne <> nTwo .AND. nOne # nBig .AND. nOne = 1)
    Console.WriteLine("text: " + "x" IS STRING)
