using System.IO;
using VoRuntime;
using VoRuntime.Internal;
using static VoRuntime.VoFunctions;

namespace App.Exe
{
    public static partial class Functions
    {
        // Skipped arguments take the default of a typed parameter, and a function wins over a method of its name.
        public static string Line(
            [DefaultParameterValue("item", 0)] string cItem,
            int nCount,
            [DefaultParameterValue("PIECE", 3)] VoSymbol symUnit
        )
        {
            return cItem + " " + NTrim(nCount) + " " + Symbol2String(symUnit);
        }

        public static int Logged(string cText)
        {
            QOut(cText);
            return 1;
        }

        public static void Finish()
        {
            Logged("finished");
            // evaluated and dropped
        }
    }
}

public class Turtle
{
    public string Left(string cText, uint nCount)
    {
        return "turned";
    }

    public void Show()
    {
        QOut(VoFunctions.Left("north", 1), Left("north", 1));
    }
}

// The project's own overload wins over a library's that fits better.
public class Journal : StringWriter
{
    public void Write(Usual uText)
    {
        QOut("own", uText);
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        // In C#, NULL would fit a PSZ or a USUAL as well as a STRING.
        public static string Kind(string cText, int nCount)
        {
            return "string";
        }

        public static string Kind(Psz pszText, double rCount)
        {
            return "psz";
        }

        public static string Kind(string cText)
        {
            return "string";
        }

        public static string Kind(Usual uValue)
        {
            return "usual";
        }

        public static void Start()
        {
            QOut(
                Line("item", 2, Symbols.piece),
                Line("nail", 3, Symbols.piece),
                Line("glue", 1, Symbols.tube)
            );
            var len = Len("four");
            QOut(len + Len("ab"));
            new Turtle().Show();
            Finish();
            new Journal().Write((Usual)"entry");
            QOut(Kind((string)null, 1), Kind(default(Psz), (double)1), Kind((string)null));
        }
    }
}

// The symbols that the X# wrote as #name.
internal static class Symbols
{
    public static readonly VoSymbol piece = new("PIECE");
    public static readonly VoSymbol tube = new("TUBE");
}
