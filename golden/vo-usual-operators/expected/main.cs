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
        Usual uLargest = 2147483647;
        Usual uYes = true;
        Usual uNo = false;
        QOut(Str(uCount / 2, 3, 1), uCount % 4, -uCount, Str(Math.Pow(uCount, 2), 2, 0));
        QOut(uLargest + 1, UsualType(uLargest + 1) == 22 /* INT64 */);
        uCount += 3;
        uCount++;
        QOut(
            uCount,
            UsualType(uCount) == 1 /* LONG */,
            UsualType("x") == 7 /* STRING */,
            5 /* ARRAY */ + 8 /* LOGIC */
        );

        QOut((bool)uYes && (bool)uNo, (bool)uNo || (bool)uYes, (bool)uYes ^ (bool)uYes, !uNo);
        QOut("calls:");
        if (((bool)Noisy(uNo) && (bool)Noisy(uYes)) || (bool)Noisy(uYes))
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
