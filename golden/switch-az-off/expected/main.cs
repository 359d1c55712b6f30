using System;

public static partial class Functions
{
    // Without /az, arrays count from 1, but where a pragma says otherwise.
    public static void Start()
    {
        var aSizes = new[] { "S", "M", "L" };
        Console.WriteLine(aSizes[0]);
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
