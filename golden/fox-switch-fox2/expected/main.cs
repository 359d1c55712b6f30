using VoRuntime;
using VoRuntime.Fox;
using static App.Exe.Functions;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Fox.FoxFunctions;
using static VoRuntime.Fox.FoxLanguage;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            using var memVars = MemVarScope();

            var laTyped = NewFoxArray(3);
            Usual luUntyped = Usual.Nil;
            VoArray laPlain = VoArray.Create(2);
            int lnSingle = 2;
            laTyped = Fill(laTyped, "filled");
            laTyped[lnSingle - 1] = "second";
            QOut(laTyped[0], laTyped[1]);
            luUntyped = Dimension(luUntyped, 2, 2);
            luUntyped = FillOrReplace(luUntyped, 7);
            QOut(Text(luUntyped[1, 1] + Twice(lnSingle)));
            laPlain[0] = "plain";
            QOut(laPlain[0]);
            MemVar["Square"] = Dimension(MemVarOrNil("Square"), 3);
            MemVar["Square"] = 100;
            QOut(Text(SquareOfThree()), Text(Evaluate("Square(3)")));
            _MxRelease("Square");
            QOut(Text(SquareOfThree()), Text(Evaluate("Square(3)")));
            Refill();
            Usual loShelf = new(CreateObject("Shelf"));
            QOut(ElementOrMethod(loShelf, "aItems", 2), ElementOrMethod(loShelf, "Label", 2));
        }

        // Only a local that may hold an array by now is filled.
        public static Usual Refill()
        {
            Usual luLooped = Usual.Nil;
            Usual luFirst = Twice(1);
            luFirst = Dimension(luFirst, 2);
            luFirst = FillOrReplace(luFirst, 5);
            for (int lnRound = 1; lnRound <= 2; lnRound++)
            {
                luLooped = FillOrReplace(luLooped, (Usual)lnRound);
                luLooped = Dimension(luLooped, 2);
            }
            QOut(Text(luFirst[1]), Text(luLooped[1]));
            return NoValue;
        }

        // The array wins while there is one.
        public static Usual SquareOfThree()
        {
            return ElementOrCall("Square", UndeclaredOrNil("Square"), 3);
        }

        public static Usual Square(Usual tnValue = default)
        {
            return tnValue * tnValue;
        }

        public static Usual Twice(Usual tnValue = default)
        {
            return tnValue * 2;
        }

        public static Usual Text(Usual tnValue = default)
        {
            return AllTrim(Str(tnValue));
        }
    }
}

public class Shelf : Custom
{
    public Usual aItems { get; set; } = false;

    public Shelf(params Usual[] args)
        : base(args) { }

    public Usual Init()
    {
        aItems = Dimension(aItems, 2);
        aItems = FillOrReplace(aItems, "item");
        return NoValue;
    }

    public Usual Label(Usual tnPlace = default)
    {
        return "place " + Text(tnPlace);
    }
}
