using System;
using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // With /vo11 and /vo4, a fraction is rounded when it becomes an integer.
    public static void Start()
    {
        double rLow = 2.5;
        double rHigh = 3.5;
        VoFloat fPrice = 7.8;
        Usual uPrice = 7.8;
        QOut(Convert.ToInt32(rLow), Convert.ToInt32(rHigh));
        QOut((int)fPrice);
        int n = uPrice;
        QOut(n);
    }
}
