using App.Exe;
using VoRuntime;

[assembly: FunctionClass(typeof(Functions))]

namespace App.Exe;

public static partial class Functions
{
    // Makes the globals get their initial values before any function runs.
    static Functions() { }

    private static void Main()
    {
        RuntimeState.AppModule = typeof(Functions).Module;
        RuntimeState.Dialect = XSharpDialect.VO;
        Start();
    }
}
