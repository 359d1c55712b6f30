// DYNAMIC values are bound at run time, and their indexes are not shifted.
using System;
using System.Collections.Generic;

public static partial class Functions
{
    public static string Kind(int n)
    {
        return "number";
    }

    public static string Kind(string c)
    {
        return "text";
    }

    public static void Start()
    {
        dynamic oList = new List<string>();
        oList.Add("zero");
        oList.Add("one");
        Console.WriteLine(oList[1]);

        dynamic oValue = new[] { 10, 20 };
        Console.WriteLine(oValue[1] + oList.Count);
        oValue = "abc";
        Console.WriteLine(Kind(oValue));
        oValue = 4;
        int nDouble = oValue * 2;
        Console.WriteLine($"{Kind(oValue)} {nDouble}");
    }

    private static void Main() => Start();
}
