using System.Runtime.InteropServices;
using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    //# Untyped parameters | vo-clipper-signatures
    public static Usual Greet(Usual cName = default, Usual cEnd = default)
    {
        Default(ref cName, "you");
        return "Hello " + cName + cEnd;
    }

    //# A routine that counts its arguments | vo-clipper-signatures
    public static Usual Sum(params Usual[] args)
    {
        int nSum = 0;
        for (var i = 1; i <= PCount(args); i++)
        {
            nSum += Argument(args, i - 1);
        }
        return nSum;
    }

    //# REF | vo-typed-calls
    public static void Twice(ref int nValue)
    {
        nValue *= 2;
    }

    private static int NextNumber_nLast = 100;

    //# STATIC LOCAL | vo-plain-function
    public static int NextNumber()
    {
        return ++NextNumber_nLast;
    }

    //# Windows API | vo-native-calls
    [DllImport("KERNEL32", CharSet = CharSet.Auto, ExactSpelling = true, SetLastError = true)]
    public static extern uint GetTickCount();
}
