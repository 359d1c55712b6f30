using System;
using VoRuntime;
using static VoRuntime.VoFunctions;

public class OrderFault : Exception
{
    public string cCode;
    private string cArea = "orders";

    public OrderFault(Usual nOrder = default, Usual cReason = default)
        : base(PrepareOrderFault(nOrder, ref cReason, out var cText))
    {
        uint nLength;
        nLength = SLen(cText);
        cCode = NTrim(nLength) + Left(cReason, 1);
    }

    // What runs before the base constructor. Returns its first argument.
    private static string PrepareOrderFault(Usual nOrder, ref Usual cReason, out string cText)
    {
        string earlyCArea = "orders";
        Default(ref cReason, "unknown");
        cText = earlyCArea + " " + NTrim(nOrder) + ": " + cReason;
        Console.WriteLine("preparing");
        return cText;
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            OrderFault oFault = new(12);
            Console.WriteLine(oFault.Message + " " + oFault.cCode);
        }
    }
}
