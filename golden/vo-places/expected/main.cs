using System;
using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe
{
    public static partial class Functions
    {
        // The receiver and the indexes of what is assigned are evaluated once, however it is assigned.
        public static int gnLine = 1;
    }
}

public class Line
{
    public int nQuantity = 10;
    public string cNote = "rush  ";
}

public class Basket
{
    public VoArray aLines = [new Usual(new Line()), new Usual(new Line())];
    public int nReads;

    public Usual Current
    {
        get
        {
            nReads++;
            return aLines[0];
        }
    }

    public Usual Take(params Usual[] args)
    {
        ref Usual uQuantity = ref ArgumentSlot(args, 0);

        uQuantity -= 1;
        return this;
    }

    public static implicit operator Usual(Basket value) => new(value);

    public static explicit operator Basket(Usual value) => (Basket)Usual.ToObject(value);
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static Usual Clear(params Usual[] args)
        {
            ref Usual uValue = ref ArgumentSlot(args, 0);

            uValue = 0;
            gnLine++;
            return 3;
        }

        public static Usual Exchange(params Usual[] args)
        {
            ref Usual uFirst = ref ArgumentSlot(args, 0);
            ref Usual uSecond = ref ArgumentSlot(args, 1);

            Usual uKept = uFirst;
            uFirst = uSecond;
            uSecond = uKept;
            return Usual.Nil;
        }

        public static void Restock(params Usual[] args)
        {
            ref Usual uValue = ref ArgumentSlot(args, 0);

            uValue += 50;
        }

        public static Usual RestockIfLow(params Usual[] args)
        {
            Usual uValue = Argument(args, 0);

            try
            {
                return uValue < 5
                    && (bool)new Func<Usual>(() =>
                    {
                        Usual[] arguments = [uValue];
                        Restock(arguments);
                        uValue = arguments[0];
                        return (Usual)true;
                    })();
            }
            finally
            {
                ArgumentSlot(args, 0) = uValue;
            }
        }

        public static Basket Logged(Basket oBasket)
        {
            QQOut("receiver ");
            return oBasket;
        }

        public static void Start()
        {
            Basket oBasket = new();
            VoArray aStock = [5, 6, 7];
            Usual target = oBasket.Current;
            target.Set("nQuantity", target.Get("nQuantity") * 2);
            Usual target2 = oBasket.Current;
            target2.Set("cNote", StringSubtract(target2.Get("cNote"), "!"));
            Usual target3;
            Usual previous;
            QQOut(
                AsString(
                    (
                        target3 = oBasket.Current,
                        previous = target3.Get("nQuantity"),
                        target3.Set("nQuantity", previous + 1),
                        previous
                    ).Item4
                ),
                AsString(oBasket.nReads),
                oBasket.aLines[0].Get("cNote") + "|"
            );
            QOut();
            Usual[] arguments;
            Usual target4 = oBasket.Current;
            Logged(oBasket).Take(arguments = [target4.Get("nQuantity")]);
            target4.Set("nQuantity", arguments[0]);
            QQOut(AsString(oBasket.aLines[0].Get("nQuantity")), AsString(oBasket.nReads));
            // The callee changes the index.
            int index = gnLine - 1;
            Usual[] arguments2 = [aStock[index]];
            Clear(arguments2);
            aStock[index] = arguments2[0];
            QOut(AsString(aStock[0]), AsString(aStock[1]));
            // So does the result, and so does another reference.
            int i = 2;
            Usual[] arguments3;
            i = (
                arguments3 = [aStock[i - 1]],
                Clear(arguments3),
                aStock[i - 1] = arguments3[0]
            ).Item2;
            QOut(AsString(aStock[1]), AsString(aStock[2]));
            aStock[2] = 1;
            int index2 = i - 1;
            Usual[] arguments4 = [i, aStock[index2]];
            Exchange(arguments4);
            i = arguments4[0];
            aStock[index2] = arguments4[1];
            QOut(AsString(i), AsString(aStock[0]), AsString(aStock[2]));
            aStock[2] = (int)aStock[2] ^ 1;
            Usual[] arguments5 = [aStock[2]];
            RestockIfLow(arguments5);
            aStock[2] = arguments5[0];
            QOut(AsString(aStock[2]));
            Usual uRow = new VoArray { 1, 2 };
            VoArray uOld = uRow;
            // The array is taken before the value replaces it.
            Usual target5 = uRow;
            target5[0] = (uRow = new VoArray { 5, 6 })[1];
            QOut(AsString(uOld[0]), AsString(uRow[0]));
            uRow = "no longer an array";
            QOut();
        }
    }
}
