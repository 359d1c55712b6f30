// Compound assignment evaluates its target once; ^= is a power and ~= is XOR.
GLOBAL nCalls := 0 AS INT

FUNCTION Slot() AS INT
    RETURN ++nCalls

FUNCTION Start() AS VOID
    LOCAL n := 3, nCopy AS INT
    n ^= 2
    n ~= 5
    n <<= 2
    n %= 20
    n |= 3
    n &= 14
    n >>= 1
    Console.WriteLine(n)

    nCopy := n := 7
    n += n++ + --nCopy
    Console.WriteLine(i"{n} {nCopy}")

    VAR aTotals := <INT>{10, 20, 30}
    aTotals[Slot()] += 5
    aTotals[Slot()]++
    Console.WriteLine(String.Join(",", aTotals) + " after " + nCalls:ToString())

    LOCAL cName AS STRING
    cName ??= "anonymous"
    cName ??= "ignored"
    Console.WriteLine(cName)

    LOCAL oLast := (Slot(), Slot(), "third") AS OBJECT
    Console.WriteLine(i"{oLast} {nCalls}")
