using System;
using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

// Each change of form, beside code that looks alike and must stay as it is.
public class Lamp : VObject
{
    public int nWatts;

    public void Switch()
    {
        QQOut("on");
    }
}

public class Shelf
{
    public Usual Get(Usual n = default)
    {
        return "own";
    }

    public Usual Top => "late";

    public static implicit operator Usual(Shelf value) => new(value);

    public static explicit operator Shelf(Usual value) => (Shelf)Usual.ToObject(value);
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static string Carried()
        {
            int nLast = 0;
            int j;
            string cStage = "start";
            string cAll = ""; // what has been seen
            for (int i = 1; i <= 2; i++)
            {
                int nTwice = i * 2;
                cAll += NTrim(nLast + nTwice);
                nLast = i;
            }
            for (int i = 1; i <= 2; i++)
            {
                cAll += ".";
            }
            for (j = 1; j <= 2; j++) { }
            try
            {
                using var sequence = BeginSequence();
                cStage = NTrim(10 / (j - 3));
            }
            catch
            {
                cAll += cStage;
            }
            return cAll + NTrim(j);
        }

        public static int Grow(VoArray aList)
        {
            if (ALen(aList) < 3)
            {
                AAdd(aList, 100);
            }
            return 0;
        }

        public static string Sums(VoArray aMaybe)
        {
            VoArray aFixed = [new VoArray { "a", 1 }, new VoArray { "b", 2 }];
            VoArray aGrowing = [1];
            int nSum = 0;
            foreach (var item in aFixed)
            {
                nSum += item[1];
            }
            for (uint n = 1; n <= ALen(aGrowing); n++)
            {
                nSum += aGrowing[n - 1] + Grow(aGrowing);
            }
            for (uint n = 1; n <= ALen(aMaybe); n++)
            {
                nSum += aMaybe[n - 1];
            }
            return NTrim(nSum);
        }

        public static string Kind(int nCode, string cCode)
        {
            switch (nCode)
            {
                case 1:
                case 2:
                    return "low";
                // Nothing to say here.
                case 3:
                    break;
                case 4:
                    return "high";
                default:
                    return "other";
            }
            if (StringEquals(cCode, "A"))
            {
                return "prefix";
            }
            else if (StringEquals(cCode, "B")) { }
            else if (StringEquals(cCode, "C")) { }
            return "none";
        }

        public static int FirstStop()
        {
            int n = 0;
            while (n < 9)
            {
                n++;
                if (n == 1)
                {
                    continue;
                }
                else if (n == 2)
                {
                    break;
                }
                else if (n == 3)
                {
                    return -1;
                }
            }
            return n;
        }

        public const int BORDER = 8;

        public static int Loud(int n)
        {
            QQOut("loud");
            return n;
        }

        public static uint Flags(uint dwStyle)
        {
            dwStyle |= BORDER;
            return dwStyle - (int)((uint)BORDER * 2) + sizeof(int);
        }

        public static Usual Tests(Usual uOne = default, Usual uTwo = default, Usual uLamp = default)
        {
            Lamp oNone = null;
            if ((bool)uOne && uTwo)
            {
                QQOut("both");
            }
            if (!IsNil(uOne) && uTwo)
            {
                QQOut("second");
            }
            if (!(uOne > 5))
            {
                QQOut("small");
            }
            if (Usual.ToObject(uLamp) is Lamp oLamp)
            {
                oLamp.Switch();
            }
            if (Usual.ToObject(uLamp) is Lamp oLit && (bool)uTwo)
            {
                oLit.Switch();
            }
            oNone?.Switch();
            oNone?.nWatts = Loud(1);
            oNone ??= new Lamp();
            oNone.nWatts += Loud(7) * 3 / 2;
            if (oNone != null && oNone.nWatts == 10)
            {
                QQOut(NTrim(Flags(5)));
            }
            oNone?.Switch();
            oNone = null;
            try
            {
                QQOut(Usual.BitAnd((Usual)(uOne == 1), uTwo));
            }
            catch
            {
                QQOut("no bits");
            }
            return Usual.BitOr(uOne, uTwo);
        }

        public static void Start()
        {
            Shelf oShelf = new();
            Shelf uShelf = oShelf;
            Usual uTrue = true;
            Console.WriteLine(Carried());
            Console.WriteLine(Sums(null));
            Console.WriteLine(
                Kind(2, "")
                    + Kind(3, "Abc")
                    + Kind(3, "B")
                    + Kind(4, "")
                    + Kind(5, "")
                    + NTrim(FirstStop())
            );
            Console.WriteLine(NTrim(Tests(1, 2, new Lamp())));
            Console.WriteLine(
                Usual.ToObject(
                    uShelf.Top
                        + uShelf.Get(1)
                        + AsString(Symbols.inStock)
                        + AsString(Symbols.inStock)
                )
            );
            try
            {
                uTrue = Usual.BitAnd(uTrue, uTrue);
            }
            catch
            {
                Console.WriteLine("no bits");
            }
            VoArray aBits = [6, true];
            int nAt = 1;
            int index = nAt++ - 1;
            aBits[index] = Usual.BitAnd(aBits[index], 3);
            try
            {
                int index2 = nAt++ - 1;
                aBits[index2] = Usual.BitOr(aBits[index2], uTrue);
            }
            catch
            {
                Console.WriteLine("no bits " + NTrim(aBits[0]) + NTrim(nAt));
            }
            // LOCAL lUnused AS LOGIC
            if (!(nAt > 5))
            {
                Loud(4);
            }
            string cLast = aBits[0].InexactEquals(2) ? " two" : " other";
            Console.WriteLine(cLast);
        }
    }
}

// The symbols that the X# wrote as #name.
internal static class Symbols
{
    public static readonly VoSymbol inStock = new("INSTOCK");
}
