using System;
using static VoRuntime.VoFunctions;
using Version = System.Version;

namespace App.Exe;

public static partial class Functions
{
    // Without /vo7, @ takes an address, and an OBJECT needs a cast.
    public static void Raise(ref int nPrice)
    {
        nPrice += 10;
    }

    public static unsafe void Start()
    {
        int nPrice;
        int.TryParse("5", out nPrice);
        Raise(ref nPrice);
        int* pPrice = &nPrice;
        QOut(pPrice[0]);

        object oAny = new Version(1, 2);
        QOut(((Version)oAny).Minor);
    }
}
