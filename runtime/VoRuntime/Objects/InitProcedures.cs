using System.Reflection;

namespace VoRuntime;

/// <summary>The _INIT procedures of a converted library that is loaded while the program runs.</summary>
internal static class InitProcedures
{
    private static readonly string[] Stages = ["RunInit1Procedures", "RunInit2Procedures", "RunInit3Procedures"];

    public static void Run(Assembly library)
    {
        var classes = library.GetExportedTypes().Where(type => type.IsAbstract && type.IsSealed).ToList();
        foreach (var stage in Stages)
        {
            foreach (var type in classes)
            {
                // Through a delegate, an error of the procedure arrives as it was thrown.
                var method = type.GetMethod(stage, BindingFlags.Public | BindingFlags.Static);
                if (method is not null)
                {
                    ((Action)Delegate.CreateDelegate(typeof(Action), method))();
                }
            }
        }
    }
}
