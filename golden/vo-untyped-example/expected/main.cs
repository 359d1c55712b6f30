using System;
using VoRuntime;
using static VoRuntime.VoFunctions;

// The example of the README.
public class Ledger
{
    private VoArray aLines = [];

    public void Post(string cText, VoSymbol symKind)
    {
        AAdd(aLines, new VoArray { cText, symKind });
        Console.WriteLine(Usual.ToObject((Usual)(cText + " " + AsString(symKind))));
    }

    public static implicit operator Usual(Ledger value) => new(value);

    public static explicit operator Ledger(Usual value) => (Ledger)Usual.ToObject(value);
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void PostDues(VoArray aMembers, int nMonth)
        {
            Ledger oLedger = new();
            // Oldest first
            for (int i = 1; i <= Len(aMembers); i++)
            {
                string cLine = AllTrim(aMembers[i - 1]) + " " + NTrim(nMonth);
                oLedger.Post(cLine, Symbols.Dues); // one a member
            }
        }

        public static void Start()
        {
            PostDues(new VoArray { "Ann ", "Bo" }, 3);
        }
    }
}

// The symbols that the X# wrote as #name.
internal static class Symbols
{
    public static readonly VoSymbol Dues = new("DUES");
}
