using System;
using VoRuntime;
using VoRuntime.Calls;
using VoRuntime.Internal;
using static VoRuntime.VoFunctions;

public class Booking
{
    public string Describe(
        [DefaultParameterValue(2, 0)] int nSeats,
        string cName,
        [DefaultParameterValue("ECONOMY", 3)] VoSymbol symClass,
        Usual uNote = default
    )
    {
        return NTrim(nSeats) + " " + cName + " " + Symbol2String(symClass) + " " + ValType(uNote);
    }

    public string Due(
        [DefaultParameterValue(638448480000000000L, 2)] VoDate dFrom,
        [DefaultParameterValue(30, 0)] Usual uDays
    )
    {
        return DToS(dFrom + uDays);
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            Booking oTyped = new();
            object oLate = oTyped;
            Console.WriteLine(oTyped.Describe(2, "Ann", Symbols.economy));
            Console.WriteLine(oTyped.Due(new VoDate(2024, 3, 1), 30));
            Console.WriteLine(AsString(oLate.Call("Describe", 1, "Bo")));
            Console.WriteLine(AsString(oLate.Call("Due")));
        }
    }
}

// The symbols that the X# wrote as #name.
internal static class Symbols
{
    public static readonly VoSymbol economy = new("ECONOMY");
}
