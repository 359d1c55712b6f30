using System;

namespace App.Exe;

public static partial class Functions
{
    // Without /allowdot, a dot is for static members, and one colon in a hole reaches an instance member.
    public static void Start()
    {
        string cCode = " ab ";
        Version Version = new(1, 2);
        Console.WriteLine($"{cCode.Length} {cCode.Length:D2}");
        Console.WriteLine(System.Version.Parse("3.4").Major + Version.Major);
    }
}
