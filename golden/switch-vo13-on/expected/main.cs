using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // With /vo13, strings are ordered as VO does it: with EXACT off, a string ties with its prefix.
    public static void Start()
    {
        string cLong = "abc";
        string cShort = "ab";
        QOut(
            StringCompare(cLong, cShort) > 0,
            StringCompare(cLong, cShort) <= 0,
            StringCompare(cShort, cLong) < 0
        );
        SetExact(true);
        QOut(StringCompare(cLong, cShort) > 0);
    }
}
