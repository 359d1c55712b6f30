using System;

public static partial class Functions
{
    // In Core, = on strings is exact, ordering follows the culture, and $ is false for NULL.
    public static void Start()
    {
        string cLong = "abc";
        string cShort = "ab";
        string cNone = null;
        Console.WriteLine(cLong == cShort);
        Console.WriteLine(cLong != cShort);
        Console.WriteLine(string.Compare(cShort, cLong) < 0);
        Console.WriteLine(string.Compare(cLong, "abd") >= 0);
        Console.WriteLine(cShort != null && cLong?.IndexOf(cShort) >= 0);
        Console.WriteLine(cLong != null && cShort?.IndexOf(cLong) >= 0);
        Console.WriteLine(cLong?.IndexOf("") >= 0);
        Console.WriteLine(cNone != null && cLong?.IndexOf(cNone) >= 0);
        Console.WriteLine(cShort != null && cNone?.IndexOf(cShort) >= 0);
        Console.WriteLine(!(cLong?.IndexOf("x") >= 0));
        Console.WriteLine(cLong + 1 + 2 + cNone + '!');
    }

    private static void Main() => Start();
}
