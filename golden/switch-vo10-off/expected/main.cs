using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // Without /vo10, IIF gives a USUAL only when one of its arms is a USUAL.
    public static void Start()
    {
        int nStock = 1;
        string uNone = "sold out";
        QOut(nStock > 0 ? (Usual)nStock : (Usual)uNone);
        QOut((nStock > 0 ? nStock : 0.5).GetType().Name);
    }
}
