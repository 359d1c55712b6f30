using System;

public static partial class Functions
{
    // X# groups NOT, comparisons, shifts, XOR and powers in its own way.
    public static void Start()
    {
        int nOne = 1;
        int nTwo = 2;
        int nBig = 256;
        bool lYes = true;
        bool lNo = false;

        Console.WriteLine(nOne != nTwo);
        Console.WriteLine(!lNo && lNo);
        Console.WriteLine((nOne < nTwo) == lYes);
        Console.WriteLine(lYes & (nOne == 0));
        Console.WriteLine(nBig >> (nOne << nTwo)); // the left shift comes first
        Console.WriteLine(nBig >> (nOne + nTwo));
        Console.WriteLine(Math.Pow(-nTwo, 2));
        Console.WriteLine(Math.Pow(Math.Pow(nTwo, 3), 2));
        Console.WriteLine((6 ^ 3) | (8 & nBig));
        Console.WriteLine((lNo && lYes) ^ lYes);
        Console.WriteLine(lYes || (lYes ^ lYes));
        Console.WriteLine((lYes && !lNo) || lNo);
        Console.WriteLine(((nBig - 1) & 0x3C & (4 | 8)) + (nOne ^ 3) + ~nOne);
        Console.WriteLine(nOne != nTwo && nOne != nBig && nOne == 1);
        Console.WriteLine("text: " + ("x" is string));
    }

    private static void Main() => Start();
}
