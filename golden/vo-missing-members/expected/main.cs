using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.VoFunctions;

// NoMethod, NoIVarGet and NoIVarPut receive the members that a class does not have.
public class Record
{
    protected VoArray aValues = [];

    public Usual NoIVarPut(Usual symName = default, Usual uValue = default)
    {
        AAdd(aValues, new VoArray { Upper(AsString(symName)), uValue });
        return uValue;
    }

    public Usual NoIVarGet(Usual symName = default)
    {
        uint nAt = AScan(aValues, new Block(aPair => aPair[0] == Upper(AsString(symName))));
        return nAt == 0 ? Usual.Nil : aValues[nAt - 1, 1];
    }

    public Usual NoMethod(Usual uFirst = default)
    {
        return Upper(VoFunctions.NoMethod()) + " with " + AsString(uFirst);
    }

    public static implicit operator Usual(Record value) => new(value);

    public static explicit operator Record(Usual value) => (Record)Usual.ToObject(value);
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            Record oRecord = new();
            oRecord.Set("Town", "Delft");
            QOut(oRecord.Get("Town"), oRecord.Get("Street"));
            QOut(oRecord.Call("Archive", 2024));
        }
    }
}
