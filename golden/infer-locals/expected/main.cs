using System.Text;
using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // An untyped local gets the type of all its values, and operators become those of that type.
    public static void Start()
    {
        VoArray aNames = ["Ann", "Bob", "Cy"];
        string cLine = "";
        bool lFound = false;
        int nHits = 0;
        for (int i = 1; i <= ALen(aNames); i++)
        {
            cLine += NTrim(i) + ":" + aNames[i - 1] + " ";
            if (i % 2 == 1 && !lFound)
            {
                nHits++;
                aNames[i - 1] = Upper(aNames[i - 1]);
            }
            lFound = i >= 3;
        }
        QOut(cLine + aNames[2], NTrim(nHits), lFound);

        // The loop bounds its counter, so this arithmetic cannot leave INT.
        int nOdd = 0;
        Usual nSum = 0;
        for (int i = 1; i <= 9; i += 4)
        {
            nOdd = i * 2 - 1;
            nSum += nOdd;
        }
        QOut(NTrim(nOdd), NTrim(nSum));

        VoSymbol symState = Symbols.Open;
        VoDate dDue = new(2024, 2, 20);
        dDue += 7;
        dDue += 2;
        QOut(
            symState == Symbols.Open,
            dDue > new VoDate(2024, 2, 28),
            StringEquals(cLine, "1:A"),
            cLine == "1:A",
            !StringEquals(cLine, "1:A")
        );

        Codeblock bTwice = new Block(n => n * 2);
        StringBuilder oLog = new();
        QOut(NTrim(Eval(bTwice, 21)), oLog == null);
        // Nothing reads this NIL.
        oLog = null;
        Count();
        Count();
    }

    private static int Count_nCalls = 0;

    public static void Count()
    {
        string cWord;
        if (++Count_nCalls > 1)
        {
            cWord = "again";
        }
        else
        {
            cWord = "first";
        }
        QOut(cWord);
    }
}

// The symbols that the X# wrote as #name.
internal static class Symbols
{
    public static readonly VoSymbol Open = new("OPEN");
}
