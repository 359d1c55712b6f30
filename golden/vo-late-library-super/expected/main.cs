using System;
using VoRuntime;
using VoRuntime.Internal;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

public class OrderFault : Exception
{
    public string cCode;
    private string cArea = "orders";

    public OrderFault(Usual nOrder = default, Usual cReason = default)
        : base(PrepareOrderFault(nOrder, ref cReason, out var cText))
    {
        uint nLength = SLen(cText);
        cCode = NTrim(nLength) + Left(cReason, 1);
    }

    // What runs before the base constructor. Returns its first argument.
    [PartOf(".ctor")]
    private static string PrepareOrderFault(Usual nOrder, ref Usual cReason, out string cText)
    {
        string earlyCArea = "orders";
        Default(ref cReason, "unknown");
        cText = earlyCArea + " " + NTrim(nOrder) + ": " + cReason;
        Console.WriteLine("preparing");
        return cText;
    }
}

public class StockFault : Exception
{
    public string cState = "refused";

    public unsafe StockFault(int nStock, string cItem)
        : base(PrepareStockFault(nStock, cItem, out var abCode, out var cText, out var isPrepared))
    {
        if (!isPrepared)
        {
            // X# skipped the other constructor here; C# has run it.
            return;
        }
        fixed (byte* abCodeStart = abCode)
        {
            MemSet((IntPtr)abCodeStart, 7, 2);
            cState = Message + NTrim(abCode[1]);
        }
    }

    // What runs before the base constructor. Returns its first argument.
    [PartOf(".ctor")]
    private static unsafe string PrepareStockFault(
        int nStock,
        string cItem,
        out byte[] abCode,
        out string cText,
        out bool isPrepared
    )
    {
        isPrepared = false;
        cText = default;
        abCode = new byte[2];
        if (nStock > 0)
        {
            return cText; // nothing is missing
        }
        cText = "no " + cItem;
        if (Empty(cItem))
        {
            Console.WriteLine("no item");
            return cText;
        }
        isPrepared = true;
        return cText;
    }
}

public class PayFault : Exception
{
    public string cState = "none";

    public PayFault(int nDue, string cText)
        : base(PreparePayFault(nDue, ref cText, out var branch, out var isPrepared))
    {
        if (!isPrepared)
        {
            // X# skipped the other constructor here; C# has run it.
            return;
        }
        if (branch == 1)
        {
            cState = Message + " due";
        }
        else if (branch == 2)
        {
            cState = Message + " paid";
        }
        cState = Upper(cState);
    }

    // What runs before the base constructor. Returns its first argument.
    [PartOf(".ctor")]
    private static string PreparePayFault(
        int nDue,
        ref string cText,
        out int branch,
        out bool isPrepared
    )
    {
        isPrepared = false;
        branch = default;
        if (nDue > 0)
        {
            if (nDue > 99)
            {
                return cText;
            }
            cText += "!";
            branch = 1;
            // a reminder
        }
        else
        {
            branch = 2;
        }
        isPrepared = true;
        return cText;
    }
}

// The delegate holds the parameter itself, not its first value.
public class LazyText : Lazy<string>
{
    public LazyText(params Usual[] args)
        : base(Argument(args, 0) is var cText ? (() => cText) : default)
    {
        try
        {
            cText += NTrim(PCount(args));
        }
        finally
        {
            ArgumentSlot(args, 0) = cText;
        }
    }
}

public class PlainFault : Exception
{
    public PlainFault(Usual cText = default)
        : base(PreparePlainFault(ref cText)) { }

    // What runs before the base constructor. Returns its first argument.
    [PartOf(".ctor")]
    private static string PreparePlainFault(ref Usual cText)
    {
        if (IsNil(cText))
        {
            cText = "plain";
        }
        return ProcName() + " " + AsString(cText);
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
            Console.WriteLine(new StockFault(1, "ink").cState);
            Console.WriteLine(new StockFault(0, "").cState);
            Console.WriteLine(new StockFault(0, "ink").cState);
            Console.WriteLine(
                new PayFault(5, "a").cState
                    + ","
                    + new PayFault(0, "b").cState
                    + ","
                    + new PayFault(100, "c").cState
            );
            Console.WriteLine(new LazyText("n").Value + " " + new PlainFault().Message);
        }
    }
}
