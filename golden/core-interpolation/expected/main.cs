using System;

public static partial class Functions
{
    // The holes of an interpolated string are X#: a colon is member access, and two colons start the format.
    public static string Twice(string cText)
    {
        return cText + cText;
    }

    public static void Start()
    {
        var cItem = "bolt";
        var aCounts = new[] { 255, 7 };
        Console.WriteLine($"{cItem} has {cItem.Length} letters");
        Console.WriteLine($"{aCounts[0]:X4} and {aCounts[1]:D3}");
        Console.WriteLine($"{Twice("ab")} in \"quotes\" \\n");
        Console.WriteLine($"{(aCounts[1] > 1 ? cItem + "s" : cItem)}");
        Console.WriteLine($"{cItem}\n{cItem.ToUpper()}");
        Console.WriteLine($"\"{aCounts.Length}\"");
    }

    private static void Main() => Start();
}
