using App.Exe;
using VoRuntime;

[assembly: FunctionClass(typeof(Functions))]

namespace App.Exe;

public static partial class Functions
{
    private static void Main()
    {
        RuntimeState.AppModule = typeof(Functions).Module;
        RuntimeState.Dialect = XSharpDialect.VO;
        Start();
    }
}
