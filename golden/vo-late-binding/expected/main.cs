using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.VoFunctions;

// Late-bound members ignore case; an ARRAY passes an unknown method on to its items.
public class Lamp
{
    public int Level = 0;

    public Usual Raise(Usual nBy = default)
    {
        Level += IsNil(nBy) ? (Usual)1 : nBy;
        return this;
    }

    public Usual Caption => "level " + NTrim(Level);

    public static implicit operator Usual(Lamp value) => new(value);

    public static explicit operator Lamp(Usual value) => (Lamp)Usual.ToObject(value);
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
            ((Lamp)uLamp.Raise()).Raise(4);
            ((Lamp)oLamp).Level = 10;
            oLamp.Set("Level", (Usual)((Lamp)oLamp).Level + 5);
            oLamp.Set("Level", (Usual)((Lamp)oLamp).Level + 1);
            QOut(uLamp.Caption, ((Lamp)oLamp).Caption);

            VoArray aLamps = [uLamp, new Usual(oLamp)];
            ASend(aLamps, "Raise", 100);
            QOut(aLamps[0].Get("Level"), Fetch(new Usual(oLamp)).Get("Level"), nFetched);

            string cMember = "level";
            oLamp.Set(cMember, 1);
            QOut(
                oLamp.Get(cMember),
                oLamp.Get("Cap" + "tion"),
                ((Lamp)((Lamp)oLamp).Raise(2)).Level
            );
        }
    }
}
