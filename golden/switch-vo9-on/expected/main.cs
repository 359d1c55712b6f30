using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // With /vo9, a missing RETURN or return value gives the default of the type.
    public static int Bonus(int nYears)
    {
        if (nYears > 10)
        {
            return 50;
        }
        else if (nYears < 0)
        {
            return 0;
        }
        return 0;
    }

    public static Usual Remark(bool lLate)
    {
        if (lLate)
        {
            return "late";
        }
        return Usual.Nil;
    }

    public static void Start()
    {
        QOut(Bonus(11), Bonus(3), Bonus(-1));
        QOut(Remark(true), Remark(false));
    }
}
