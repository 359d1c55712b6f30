using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // Without /vo14, a literal with a fraction is a REAL8.
    public const double RATE = 0.25;

    public static void Start()
    {
        var nPrice = 1.500;
        QOut(nPrice.GetType() == typeof(VoFloat), RATE.GetType() == typeof(VoFloat));
        QOut(0.1 + 0.2 == 0.3);
        QOut(NTrim(nPrice));
    }
}
