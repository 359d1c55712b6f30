using App.Exe;
using VoRuntime;
using VoRuntime.Fox;

[assembly: FunctionClass(typeof(Functions))]

namespace App.Exe;

public static partial class Functions
{
    private static void Main()
    {
        RuntimeState.AppModule = typeof(Functions).Module;
        RuntimeState.CompilerOptionAllowOldStyleAssignments = true;
        RuntimeState.Dialect = XSharpDialect.FoxPro;
        FoxFunctions.RunInit1Procedures();
        Start();
    }
}
