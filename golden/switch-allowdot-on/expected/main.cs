using System;

public static partial class Functions
{
    // With /allowdot, a dot reaches instance members, and one colon in a hole starts the format.
    public static void Start()
    {
        var cCode = " ab ";
        var nCount = 255;
        Console.WriteLine(cCode.Trim().ToUpper());
        Console.WriteLine($"{cCode.Length} {nCount:X}");
    }

    private static void Main() => Start();
}
