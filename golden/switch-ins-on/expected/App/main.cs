using System;
using Acme;

namespace App.Exe;

public static partial class Functions
{
    // With /ins, the default namespace of a library needs no USING.
    public static void Start()
    {
        Console.WriteLine(typeof(Widget).FullName);
    }
}
