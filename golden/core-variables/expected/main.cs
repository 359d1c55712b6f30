using System;
using static Functions;

public static partial class Functions
{
    // A type applies to the names before it; STATIC locals keep their value and start when first reached.
    public static int FirstNumber()
    {
        Console.WriteLine("starting");
        return 100;
    }
}

public class Till
{
    private static int Receipt_nNumber;
    private static bool Receipt_nNumberIsSet;
    private static int Receipt_nPrinted = 0;

    public int Receipt()
    {
        Console.WriteLine("receipt");
        if (!Receipt_nNumberIsSet)
        {
            Receipt_nNumber = FirstNumber();
            Receipt_nNumberIsSet = true;
        }
        Receipt_nPrinted += 1;
        return ++Receipt_nNumber * 10 + Receipt_nPrinted;
    }
}

public static partial class Functions
{
    public static void Start()
    {
        int nLow = 0, nHigh = 0;
        string cNote = null;
        const int nSize = 2;
        var lEmpty = cNote == null;
        Console.WriteLine($"{nLow} {nHigh} {nSize} {lEmpty}");

        // Two tills share one counter
        Console.WriteLine(new Till().Receipt());
        Console.WriteLine(new Till().Receipt());

        if (lEmpty)
        {
            var @class = "inner";
            int params1 = 1;
            int @event = 2;
            Console.WriteLine(@class + (params1 + @event).ToString());
        }
    }

    private static void Main() => Start();
}
