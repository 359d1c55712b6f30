using System;
using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

// The program has the names that xs2cs would choose, in the class and in inner scopes.
public partial class Meter
{
    public string exception = "field";
    public int _ = 1;
    private int Tick_nCount = 100;
    public int nLevel;

    public int Level
    {
        set
        {
            int Less(int value2)
            {
                return value2 - value;
            }

            nLevel = Less(value2: 50) + Eval(new Block(value3 => value3 * value), 10);
        }
    }

    private static int Tick_nCount2;
    private static bool Tick_nCount2IsSet_;

    public int Tick()
    {
        if (!Tick_nCount2IsSet_)
        {
            Tick_nCount2 = Tick_nCount;
            Tick_nCount2IsSet_ = true;
        }
        int Tick_nCount2IsSet = 5;
        Tick_nCount2++;
        return Tick_nCount2 + Tick_nCount2IsSet;
    }

    public string Guarded()
    {
        Usual uReason;
        int.TryParse("7", out var _);
        try
        {
            using var sequence = BeginSequence();
            throw new BreakException("x");
        }
        catch (Exception exception2)
        {
            uReason = RecoverValue(exception2);
            return exception + uReason + NTrim(_);
        }
    }

    public void Mark(int n) => _ = n;
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static Usual Spread(params Usual[] args)
        {
            return Eval(new Block(args2 => args2 + PCount(args)), 10);
        }

        public static string nameof(int n)
        {
            return "own" + NTrim(n);
        }

        public static void Start()
        {
            var oMeter = new Meter();
            oMeter.Level = 2;
            Console.WriteLine(oMeter.nLevel);
            Console.WriteLine(oMeter.Tick() + oMeter.Tick(3));
            Console.WriteLine(oMeter.Guarded());
            Console.WriteLine(NTrim(Spread(1, 2)));
            oMeter.Mark(5);
            Console.WriteLine(oMeter.Guarded());
            Console.WriteLine(nameof(3));
        }
    }
}
