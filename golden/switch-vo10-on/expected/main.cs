using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // With /vo10, IIF takes arms of different types and gives a USUAL.
    public static void Start()
    {
        for (int nStock = 0; nStock <= 1; nStock++)
        {
            QOut(
                nStock > 0 ? (Usual)nStock : (Usual)"sold out",
                ValType(nStock > 0 ? (Usual)true : (Usual)new VoDate(2024, 1, 31))
            );
        }
    }
}
