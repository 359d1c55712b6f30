using System;

public static partial class Functions
{
    // Optional, PARAMS, REF and OUT arguments; REF is accepted where OUT is declared.
    public static string Pad(string cText, int nWidth = 6, char cFill = '.')
    {
        return cText.PadLeft(nWidth, cFill);
    }

    public static int Total(params int[] aValues)
    {
        var nSum = 0;
        foreach (var item in aValues)
        {
            nSum += item;
        }
        return nSum;
    }

    public static void Swap<T>(ref T oLeft, ref T oRight)
    {
        var oKept = oLeft;
        oLeft = oRight;
        oRight = oKept;
    }

    public static void Start()
    {
        Console.WriteLine(Pad("ab") + Pad("cd", 3) + Pad("e", 2, '*'));
        Console.WriteLine(Total() + Total(1, 2) + Total(new[] { 10, 20 }));

        var aPair = new[] { "left", "right" };
        Swap(ref aPair[0], ref aPair[1]);
        Console.WriteLine(aPair[0]);

        int nFirst = 0;
        int.TryParse("1", out nFirst);
        int.TryParse("2", out var nSecond);
        int.TryParse("3", out int nThird);
        Console.WriteLine(nFirst + nSecond + nThird);
        Console.WriteLine(int.TryParse("x", out _));
    }

    private static void Main() => Start();
}
