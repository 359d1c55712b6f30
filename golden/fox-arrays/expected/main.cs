using VoRuntime;
using static VoRuntime.Fox.FoxFunctions;
using static VoRuntime.Fox.FoxLanguage;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    public static void Start()
    {
        using var memVars = MemVarScope();

        var laGrid = NewFoxArray(2, 3);
        Usual luLater = Usual.Nil;
        DeclarePublic("gaNames");
        MemVar["gaNames"] = NewFoxArray(2);
        MemVar["paList"] = Dimension(MemVarOrNil("paList"), 2);
        QOut(laGrid[0, 0], Text(ALen(laGrid)), Text(ALen(laGrid, 1)), Text(ALen(laGrid, 2)));
        for (int lnRow = 1; lnRow <= 2; lnRow++)
        {
            for (int lnColumn = 1; lnColumn <= 3; lnColumn++)
            {
                laGrid[lnRow - 1, lnColumn - 1] = lnRow * 10 + lnColumn;
            }
        }
        QOut(Text(laGrid[3]));
        // Another number of columns reflows the elements.
        laGrid = Dimension(laGrid, 3, 2);
        QOut(Text(laGrid[1, 0]));
        Usual target = MemVar["paList"];
        target[1] = "kept";
        MemVar["paList"] = Dimension(MemVarOrNil("paList"), 3);
        QOut(MemVar["paList"][1], MemVar["paList"][2]);
        luLater = Dimension(luLater, 4);
        __FoxFillArray(luLater, "x");
        QOut(luLater[3]);
        Usual target2 = MemVar["gaNames"];
        target2[0] = "public";
        QOut(First());
        QOut(
            Text(ALines(ArrayVariable("paLines"), "one" + "\r" + "\n" + "two")),
            Undeclared["paLines"][1]
        );
    }

    public static Usual First()
    {
        return Undeclared["gaNames"][0];
    }

    public static Usual Text(Usual tnValue = default)
    {
        return AllTrim(Str(tnValue));
    }
}
