using App.Exe;
using VoRuntime;
using VoRuntime.Xpp;
using static App.Exe.Functions;

[assembly: FunctionClass(typeof(Functions))]

namespace App.Exe;

internal static class XSharpEntryPoint
{
    private static void Main(string[] args)
    {
        RuntimeState.AppModule = typeof(Functions).Module;
        RuntimeState.Dialect = XSharpDialect.XPP;
        XppStartUp.RunInit1Procedures();
        Prepare();
        Functions.Main([..args]);
    }
}
