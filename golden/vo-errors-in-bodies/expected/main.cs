using VoRuntime;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // A runtime function that the shim lacks is an error at conversion, and costs only its statement.
    public static void Start()
    {
        VoDate dDue = new(2024, 1, 31);
        QOut(DToS(dDue));
#error XC4002: The function 'NoSuchRuntimeFunction' is not declared, and the runtime shim does not have it
        // ? NoSuchRuntimeFunction(dDue)
#error XC4005: A value of type 'String' cannot be converted to 'VoDate'
        // dDue := "tomorrow"
#error XC4004: 'Left' cannot be called with (String)
        // ? Left("abc")
        QOut(DToS(dDue + 1));
    }
}
