using System;
using static VoRuntime.VoFunctions;
using Version = System.Version;

namespace App.Exe;

public static partial class Functions
{
    // With /vo7, a call may leave out REF and OUT or write @, and an OBJECT is cast down silently.
    public static void Raise(ref int nPrice)
    {
        nPrice += 10;
    }

    public static void Start()
    {
        int nPrice = 0;
        int.TryParse("5", out nPrice);
        Raise(ref nPrice);
        Raise(ref nPrice);
        QOut(nPrice);

        object oAny = new Version(1, 2);
        Version oVersion = (Version)oAny;
        QOut(oVersion.Minor);
    }
}
