using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // With /vo14, a literal with a fraction is a FLOAT that remembers its decimals, except in a DEFINE.
    public const double RATE = 0.25;

    public static void Start()
    {
        var nPrice = new VoFloat(1.500, 0, 3);
        QOut(nPrice.GetType() == typeof(VoFloat), RATE.GetType() == typeof(VoFloat));
        QOut(new VoFloat(0.1, 0, 1) + new VoFloat(0.2, 0, 1) == new VoFloat(0.3, 0, 1));
        QOut(NTrim(nPrice));
    }
}
