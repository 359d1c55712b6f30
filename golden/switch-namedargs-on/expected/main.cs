using System;

namespace App.Exe;

public static partial class Functions
{
    // With /namedargs, name := value in a call names a parameter.
    public static string Area(int nWidth = 1, int nHeight = 1)
    {
        return $"{nWidth} by {nHeight}";
    }

    public static void Start()
    {
        int nHeight = 0;
        Console.WriteLine(Area(nHeight: 5));
        Console.WriteLine(nHeight);
    }
}
