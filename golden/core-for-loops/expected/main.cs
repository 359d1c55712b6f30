using System;

public static partial class Functions
{
    // FOR reads its bound and its step again on every pass, and TO tests the sign of the step.
    public static int nAsked = 0;

    public static int Limit()
    {
        nAsked++;
        return 3;
    }

    public static void Walk(int nFrom, int nTo, int nStep)
    {
        for (var i = nFrom; nStep > 0 ? i <= nTo : i >= nTo; i += nStep)
        {
            Console.Write($"{i};");
        }
        Console.WriteLine();
    }

    public static void Start()
    {
        int i;
        for (i = 1; i <= Limit(); i++) { }
        Console.WriteLine($"stopped at {i}, asked {nAsked} times");

        Walk(1, 6, 2);
        Walk(6, 1, -2);
        for (i = 7; i >= 1; i -= 3)
        {
            Console.Write(i);
        }
        for (i = 3; i >= 1; i--)
        {
            Console.Write(i);
        }
        Console.WriteLine();

        // The body moves the bound
        var nLast = 10;
        for (uint n = 1; n <= nLast; n++)
        {
            nLast -= 2;
            Console.Write(n);
        }
    }

    private static void Main() => Start();
}
