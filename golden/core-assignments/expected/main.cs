using System;

public static partial class Functions
{
    // Compound assignment evaluates its target once; ^= is a power and ~= is XOR.
    public static int nCalls = 0;

    public static int Slot()
    {
        return ++nCalls;
    }

    public static void Start()
    {
        int n = 3;
        n = (int)Math.Pow(n, 2);
        n ^= 5;
        n <<= 2;
        n %= 20;
        n |= 3;
        n &= 14;
        n >>= 1;
        Console.WriteLine(n);

        int nCopy = n = 7;
        n += n++ + --nCopy;
        Console.WriteLine($"{n} {nCopy}");

        var aTotals = new[] { 10, 20, 30 };
        aTotals[Slot() - 1] += 5;
        aTotals[Slot() - 1]++;
        Console.WriteLine(string.Join(",", aTotals) + " after " + nCalls.ToString());

        string cName = null;
        cName ??= "anonymous";
        cName ??= "ignored";
        Console.WriteLine(cName);

        Slot();
        Slot();
        object oLast = (object)"third";
        Console.WriteLine($"{oLast} {nCalls}");
    }

    private static void Main() => Start();
}
