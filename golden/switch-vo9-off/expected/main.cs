using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // Without /vo9, every path of a function returns its own value, and nothing is added.
    public static int Bonus(int nYears)
    {
        if (nYears > 10)
        {
            return 50;
        }
        else
        {
            return 5;
        }
    }

    public static void Start()
    {
        QOut(Bonus(11), Bonus(3));
    }
}
