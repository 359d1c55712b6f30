// User-defined commands, standard commands and TEXT.
// #command SHIP <items,...> TO <(place)> [<fast:EXPRESS>] => Dispatch({<"items">}, <(place)>, <.fast.>)
// #xcommand BUMP <counter1> [, <counterN>] => <counter1> += 1 [; <counterN> += 1]
// #xtranslate Between(<n>, <low> TO <high>) => (<n> >= <low> .AND. <n> <= <high>)

using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    public static void Dispatch(VoArray aItems, string cPlace, bool lFast)
    {
        QOut(aItems[0], "to", cPlace, lFast);
    }

    public static Usual Greet(Usual cName = default)
    {
        if (cName == Usual.Nil)
        {
            cName = "nobody";
        }
        return "Greet" + " " + cName;
    }

    public static void Start()
    {
        int nTrips;
        string cDepot = "north";
        int nBoxes = nTrips = 1;
        nBoxes += 1;
        nTrips += 1;
        nBoxes += 1; // two boxes, one trip
        Dispatch(new VoArray { "bolts", "nuts" }, "harbour", true);
        Dispatch(new VoArray { "nails" }, cDepot, false);
        QOut(nBoxes >= nTrips && nBoxes <= 3, Greet());
        SetExact(true);
        QOut(StringEquals("north", "no"));
        string cNote = "It's \"fragile\" // keep upright\r\n" + "  C:\\ramp\r\n";
        QOut(cNote);
    }
}
