using System;
using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // A USUAL computes by what it holds, and becomes a LOGIC before AND and OR.
    public static Usual Noisy(Usual uValue)
    {
        QQOut("*");
        return uValue;
    }

    public static void Start()
    {
        Usual uCount = 7;
        int uLargest = 2147483647;
        bool uYes = true;
        bool uNo = false;
        QOut(Str(uCount / 2, 3, 1), uCount % 4, -uCount, Str(Math.Pow(uCount, 2), 2, 0));
        QOut((Usual)uLargest + 1, UsualType((Usual)uLargest + 1) == 22 /* INT64 */);
        uCount += 3;
        uCount++;
        QOut(
            uCount,
            UsualType(uCount) == 1 /* LONG */,
            UsualType("x") == 7 /* STRING */,
            5 /* ARRAY */ + 8 /* LOGIC */
        );

        QOut(uYes && uNo, uNo || uYes, uYes ^ uYes, !uNo);
        QOut("calls:");
        if (((bool)Noisy(uNo) && Noisy(uYes)) || Noisy(uYes))
        {
            QQOut(" taken");
        }

        QOut(DToS(new VoDate(2024, 1, 1) + uCount), uYes ? uCount : (Usual)"none");
        Noisy(1);
        uCount = Noisy(2);
        QOut(uCount);

        VoFloat fSum = 0.1;
        fSum += 0.2;
        QOut(fSum == 0.3, fSum + uCount > 2, fSum == uCount);

        // A typed FLOAT or DATE joins a string, where a USUAL would be an error.
        VoDate dDue = new(2024, 3, 1);
        QOut(
            "due " + dDue.ToString() == "due " + dDue.ToString(),
            fSum.ToString() + " kg" == fSum.ToString() + " kg"
        );
    }
}
