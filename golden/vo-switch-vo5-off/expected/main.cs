using System;
using VoRuntime;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // Only CLIPPER makes it take any arguments.
    public static int Given(params Usual[] args)
    {
        return PCount(args);
    }

    public static int Fixed()
    {
        return 7;
    }

    public static int Fixed(int n)
    {
        return n;
    }

    public static void Start()
    {
        Console.WriteLine(Given(1, 2) + Fixed() + Fixed(1));
    }
}
