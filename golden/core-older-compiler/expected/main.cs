using System;

// What X# 2 accepted and X# 3 does not, and VO's empty values, which are plain NULLs in Core.
public class Finder
{
    public object Find()
    {
        return null;
    }
}

public static partial class Functions
{
    public static void Start()
    {
        Console.WriteLine(new Finder().Find() == null);
        var items = new[] { 1, 2, 3 };
        Console.WriteLine(items[..].Length);
        object nothing = null;
        Console.WriteLine(nothing == null);
        Console.WriteLine("".Length);
    }

    private static void Main() => Start();
}
