using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

// Late-bound members ignore case; an ARRAY passes an unknown method on to its items.
public class Lamp
{
    public int Level = 0;

    public Usual Raise(Usual nBy = default)
    {
        Level += IsNil(nBy) ? (Usual)1 : nBy;
        return new Usual(this);
    }

    public Usual Caption => "level " + NTrim(Level);
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static int nFetched = 0;

        public static Usual Fetch(Usual uLamp)
        {
            nFetched++;
            return uLamp;
        }

        public static void Start()
        {
            Lamp uLamp = new();
            object oLamp = new Lamp();
            ((Lamp)Usual.ToObject(uLamp.Raise())).Raise(4);
            ((Lamp)oLamp).Level = 10;
            IVarPut(oLamp, "Level", (Usual)((Lamp)oLamp).Level + 5);
            IVarPut(oLamp, "Level", (Usual)((Lamp)oLamp).Level + 1);
            QOut(uLamp.Caption, ((Lamp)oLamp).Caption);

            VoArray aLamps = new VoArray { new Usual(uLamp), new Usual(oLamp) };
            ASend(aLamps, "Raise", 100);
            QOut(LateGet(aLamps[0], "Level"), LateGet(Fetch(new Usual(oLamp)), "Level"), nFetched);

            string cMember = "level";
            IVarPut(oLamp, cMember, 1);
            QOut(
                IVarGet(oLamp, cMember),
                IVarGet(oLamp, "Cap" + "tion"),
                ((Lamp)Usual.ToObject(((Lamp)oLamp).Raise(2))).Level
            );
        }
    }
}
