using App.Exe;
using VoRuntime;
using VoRuntime.Xpp;

[assembly: FunctionClass(typeof(Functions))]

namespace App.Exe;

internal static class XSharpEntryPoint
{
    private static void Main()
    {
        RuntimeState.AppModule = typeof(Functions).Module;
        RuntimeState.Dialect = XSharpDialect.XPP;
        XppStartUp.RunInit1Procedures();
        Functions.Main();
    }
}
