using System;

namespace App.Exe;

public static partial class Functions
{
    // Without /ovf, integer arithmetic and casts wrap around.
    public static void Start()
    {
        int nLargest = 2147483647;
        int nWide = 70000;
        try
        {
            Console.WriteLine(nLargest + 1);
        }
        catch (OverflowException)
        {
            Console.WriteLine("sum overflows");
        }
        try
        {
            Console.WriteLine("{0}", (ushort)nWide);
        }
        catch (OverflowException)
        {
            Console.WriteLine("cast overflows");
        }
        // These two never check
        Console.WriteLine("{0}", (ushort)nWide);
        Console.WriteLine("{0}", (ushort)nWide);
    }
}
