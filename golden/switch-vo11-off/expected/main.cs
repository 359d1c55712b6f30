using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // Without /vo11, a fraction is cut off when it becomes an integer.
    public static void Start()
    {
        double rLow = 2.5;
        double rHigh = 3.5;
        VoFloat fPrice = 7.8;
        Usual uPrice = 7.8;
        QOut((int)rLow, (int)rHigh);
        QOut((int)fPrice);
        int n = uPrice;
        QOut(n);
    }
}
