using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

// NoMethod, NoIVarGet and NoIVarPut receive the members that a class does not have.
public class Record
{
    protected VoArray aValues = new VoArray();

    public Usual NoIVarPut(Usual symName = default, Usual uValue = default)
    {
        AAdd(aValues, new VoArray { Upper(AsString(symName)), uValue });
        return uValue;
    }

    public Usual NoIVarGet(Usual symName = default)
    {
        uint nAt;
        nAt = AScan(aValues, new Block(aPair => aPair[0] == Upper(AsString(symName))));
        return nAt == 0 ? Usual.Nil : aValues[nAt - 1, 1];
    }

    public Usual NoMethod(Usual uFirst = default)
    {
        return Upper(VoFunctions.NoMethod()) + " with " + AsString(uFirst);
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            Record oRecord = new();
            IVarPut(oRecord, "Town", "Delft");
            QOut(IVarGet(oRecord, "Town"), IVarGet(oRecord, "Street"));
            QOut(LateCall(oRecord, "Archive", 2024));
        }
    }
}
