using App.Exe;
using VoRuntime;
using VoRuntime.Harbour;

[assembly: FunctionClass(typeof(Functions))]

namespace App.Exe;

public static partial class Functions
{
    private static void Main()
    {
        RuntimeState.AppModule = typeof(Functions).Module;
        RuntimeState.Dialect = XSharpDialect.Harbour;
        HarbourFunctions.RunInit2Procedures();
        Start();
    }
}
