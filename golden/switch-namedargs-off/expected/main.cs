using System;

namespace App.Exe;

public static partial class Functions
{
    // Without /namedargs, name := value in a call assigns a variable.
    public static string Area(int nWidth = 1, int nHeight = 1)
    {
        return $"{nWidth} by {nHeight}";
    }

    public static void Start()
    {
        int nHeight = 0;
        Console.WriteLine(Area(nHeight = 5));
        Console.WriteLine(nHeight);
    }
}
