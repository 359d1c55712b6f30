using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // With /vo12, dividing two integers gives a FLOAT.
    public static void Start()
    {
        int nCakes = 7;
        int nGuests = 2;
        int uCakes = 7;
        QOut(Str((VoFloat)nCakes / (VoFloat)nGuests, 4, 1));
        QOut(Str((VoFloat)uCakes / (VoFloat)nGuests, 4, 1)); // a USUAL always keeps the fraction
        nCakes /= nGuests; // and /= never does
        QOut(nCakes);
    }
}
