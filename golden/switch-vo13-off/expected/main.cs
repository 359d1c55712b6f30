using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // Without /vo13, strings are ordered by String.Compare.
    public static void Start()
    {
        string cLong = "abc";
        string cShort = "ab";
        QOut(
            string.Compare(cLong, cShort) > 0,
            string.Compare(cLong, cShort) <= 0,
            string.Compare(cShort, cLong) < 0
        );
        SetExact(true);
        QOut(string.Compare(cLong, cShort) > 0);
    }
}
