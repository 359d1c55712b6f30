using System;

public static partial class Functions
{
    // With /az, arrays count from 0.
    public static void Start()
    {
        var aSizes = new[] { "S", "M", "L" };
        Console.WriteLine(aSizes[1]);
        Console.WriteLine(aSizes[0]);
        Console.WriteLine("SML"[1]);
        Console.WriteLine(Second(aSizes));
    }

    private static void Main() => Start();

    // #pragma options("az", on)
    public static string Second(string[] aItems)
    {
        return aItems[1];
    }

    // #pragma options("az", default)
}
