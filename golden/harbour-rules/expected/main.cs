// Harbour's commands, its functions, and the settings with which it starts.
// REQUEST DBFCDX

using VoRuntime;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Harbour.HarbourFunctions;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    public static void Start()
    {
        VoArray aItems = [1, 2, 3];
        Usual nSum = 0;
        QOut(Str(16.0 / 3), Str(2.75, 4, 2));
        for (int i = 1; i <= 3; i++)
        {
            nSum += aItems[i - 1];
        }
        try
        {
            using var sequence = BeginSequence();
            Usual[] arguments = [nSum];
            Double(arguments);
            nSum = arguments[0];
            throw new BreakException(Usual.Nil);
        }
        catch { }
        QOut(
            NTrim(nSum),
            nSum > 0 ? Usual.Nil : (Usual)"never",
            nSum > 0 ? (Usual)"yes" : Usual.Nil
        );
        Hb_AIns(aItems, 2, 9, true);
        Hb_ADel(aItems);
        QOut(NTrim(Len(aItems)), NTrim(aItems[0]), aItems[3], NTrim(Len(Hb_ADel(aItems, 4, true))));
        QOut(NTrim(Len(Evaluate("hb_ADel({1, 2}, 1, .T.)"))));
        DbCommitAll();
    }

    public static void Double(params Usual[] args)
    {
        ref Usual nValue = ref ArgumentSlot(args, 0);

        nValue *= 2;
    }
}
