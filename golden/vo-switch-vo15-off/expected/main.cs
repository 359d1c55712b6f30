using System;
using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe
{
    public static partial class Functions
    {
        // Without /vo15 X# refuses what has no type; the translation is the same.
        public static Usual uLast;
    }
}

public class Box
{
    public Usual uContent = 2;
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static Usual Sum(Usual a = default, Usual b = default)
        {
            return a + b;
        }

        public static void Start()
        {
            Console.WriteLine(
                ValType(uLast) + " " + ValType(new Box().uContent) + " " + NTrim(Sum(2, 3))
            );
        }
    }
}
