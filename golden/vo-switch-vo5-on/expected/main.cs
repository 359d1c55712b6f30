using System;
using VoRuntime;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // No parameters and no convention: it takes any arguments.
    public static int Given(params Usual[] args)
    {
        return PCount(args);
    }

    public static int Fixed()
    {
        return 7;
    }

    public static void Start()
    {
        Console.WriteLine(Given(1, 2) + Fixed());
    }
}
