// An untyped routine keeps its argument array if a reference can reach a parameter that it assigns.
using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe
{
    public static partial class Functions
    {
        public static Usual guTotal;
    }
}

public class Ledger
{
    public Usual Post(params Usual[] args)
    {
        Usual uAmount = Argument(args, 0);
        ref Usual uBalance = ref ArgumentSlot(args, 1);

        uBalance += uAmount;
        return Usual.Nil;
    }

    // No reference by a computed name comes in this position.
    public Usual Describe(Usual cPrefix = default)
    {
        cPrefix = Upper(cPrefix);
        return cPrefix;
    }

    public static implicit operator Usual(Ledger value) => new(value);

    public static explicit operator Ledger(Usual value) => (Ledger)Usual.ToObject(value);
}

public class Stamp
{
    public Stamp(params Usual[] args)
    {
        ref Usual uMark = ref ArgumentSlot(args, 0);

        uMark = "stamped";
    }

    public static implicit operator Usual(Stamp value) => new(value);

    public static explicit operator Stamp(Usual value) => (Stamp)Usual.ToObject(value);
}

public class Counter
{
    public Counter(params Usual[] args)
        : this(new DeferredConstruction()) => ConstructCounter(args);

    protected void ConstructCounter(params Usual[] args)
    {
        ref Usual uCount = ref ArgumentSlot(args, 0);

        uCount += 1;
    }

    // Selects the constructor that runs no code, so that a subclass can call a Construct method later.
    protected readonly struct DeferredConstruction { }

    protected Counter(DeferredConstruction deferred) { }

    public static implicit operator Usual(Counter value) => new(value);

    public static explicit operator Counter(Usual value) => (Counter)Usual.ToObject(value);
}

public class Doubler : Counter
{
    public Doubler(params Usual[] args)
        : base(new DeferredConstruction())
    {
        ref Usual uCount = ref ArgumentSlot(args, 0);

        Usual[] arguments = [uCount];
        ConstructCounter(arguments);
        uCount = arguments[0];
        uCount *= 2;
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static Usual AddTax(params Usual[] args)
        {
            Usual uRate = Argument(args, 0);
            ref Usual uAmount = ref ArgumentSlot(args, 1);

            uAmount += uRate;
            return Usual.Nil;
        }

        public static Usual Negate(params Usual[] args)
        {
            ref Usual uValue = ref ArgumentSlot(args, 0);

            uValue = -uValue;
            return Usual.Nil;
        }

        public static Usual Sum(Usual a = default, Usual b = default, Usual c = default)
        {
            return a + b + (c == Usual.Nil ? (Usual)0 : c);
        }

        public static Usual[] Pair()
        {
            QQOut("once ");
            return [1, 2];
        }

        public static Usual Halve(params Usual[] args)
        {
            using var memVars = MemVarScope();

            try
            {
                DeclarePrivate("nWhole");
                MemVar["nWhole"] = Argument(args, 0);
                MemVar["nWhole"] /= 2;
                return Usual.Nil;
            }
            finally
            {
                ArgumentSlot(args, 0) = MemVar["nWhole"];
            }
        }

        public static Usual Reset(Usual uValue = default)
        {
            uValue = 0;
            return uValue;
        }

        public static void Start()
        {
            Ledger oLedger = new();
            string cMethod = "Post";
            Usual uBalance = 1;
            Usual uMark = default;
            Usual[] aValues = [4];
            Usual[] arguments = [10, uBalance];
            Send(oLedger, cMethod, arguments);
            uBalance = arguments[1];
            Usual[] arguments2 = [100, uBalance];
            oLedger.Call(cMethod, arguments2);
            uBalance = arguments2[1];
            QQOut(AsString(uBalance), oLedger.Describe("sum"));
            guTotal = 50;
            Evaluate("AddTax(7, @guTotal)");
            QOut(AsString(guTotal));
            Usual[] arguments3 = [uMark];
            new Stamp(arguments3);
            uMark = arguments3[0];
            Usual[] arguments4 = [uBalance];
            new Doubler(arguments4);
            uBalance = arguments4[0];
            QOut(uMark, AsString(uBalance));
            Usual[] arguments5 = [uBalance];
            Halve(arguments5);
            uBalance = arguments5[0];
            QOut(AsString(uBalance));
            // A USUAL[] is the whole list of arguments.
            Negate(aValues);
            QOut(AsString(aValues[0]), "");
            Usual[] arguments6;
            QQOut(
                AsString(
                    Sum(
                        Argument(arguments6 = Pair(), 0),
                        Argument(arguments6, 1),
                        Argument(arguments6, 2)
                    )
                ),
                ""
            );
            QQOut(AsString(Reset(Argument(Pair(), 0))));
            QOut();
        }
    }
}
