using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // VO shortens keywords, and has its own comments and string delimiters.
    public static string Initials(string cFirst, string cLast)
    {
        // One letter of each
        string cBoth; // the result
        cBoth = Left(cFirst, 1) + Left(cLast, 1);
        return cBoth;
    }

    public static void Start()
    {
        int nLeft = 1;
        int nRight = 2;
        string cQuote = "it's \"fine\"";
        QOut(cQuote, "a" + "b", 'c'.GetType().Name);
        QOut(Initials("Ada", "Byron"));
        QQOut("!");
        QOut(nLeft != nRight, Symbols.nRight);
        QOut("a" + "\t" + "b" == "a\tb", true, false);
    }
}

// The symbols that the X# wrote as #name.
internal static class Symbols
{
    public static readonly VoSymbol nRight = new("NRIGHT");
}
