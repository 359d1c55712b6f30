using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // A codeblock takes USUALs, gives its last value, and shares the locals around it.
    public static Codeblock Counter(int nFrom)
    {
        return new Block(() => nFrom++);
    }

    public static void Note(string cText)
    {
        QQOut(cText);
    }

    public static void Start()
    {
        Codeblock cbNext = Counter(5);
        QOut(Eval(cbNext), Eval(cbNext), cbNext.Eval());

        int nTotal = 0;
        VoArray aPrices = [30, 10, 20];
        AEval(aPrices, new Block(nPrice => nTotal += nPrice));
        ASort(aPrices, Usual.Nil, Usual.Nil, new Block((a, b) => a > b));
        QOut(nTotal, aPrices[0], aPrices[2], AScan(aPrices, new Block(n => n < 25)));

        Codeblock cbBoth = new Block((a, b) =>
        {
            Note("!");
            nTotal = a;
            return b;
        });
        Usual uResult = Eval(cbBoth, 1);
        QOut(uResult, nTotal);
        uResult = Eval(
            new Block(() =>
            {
                Note("?");
                return Usual.Nil;
            })
        );
        QOut(uResult, Eval(new Block(n => Eval(new Block(m => n * m), 3)), 4));
    }
}
