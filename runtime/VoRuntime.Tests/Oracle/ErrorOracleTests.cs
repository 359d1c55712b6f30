using System.Diagnostics;
using System.Reflection;

namespace VoRuntime.Tests.Oracle;

/// <summary>Compares what an error takes from an exception, and the text of a call stack.</summary>
public class ErrorOracleTests
{
    private static readonly string[] Properties =
    [
        nameof(Error.Gencode),
        nameof(Error.Description),
        nameof(Error.SubSystem),
        nameof(Error.Severity),
    ];

    [OracleFact]
    public void WrappedExceptionsAgree() =>
        OfficialRuntime.WithFreshState(() =>
        {
            Type official = OfficialRuntime.TypeNamed("XSharp.Error");
            Exception[] exceptions =
            [
                .. typeof(object)
                    .Assembly.GetExportedTypes()
                    .Where(type => type.IsAssignableTo(typeof(Exception)) && !type.IsAbstract)
                    .Select(type => type.GetConstructor([])?.Invoke(null))
                    .OfType<Exception>()
                    .Select(exception => Record.Exception((Action)(() => throw exception))),
            ];
            Assert.NotEmpty(exceptions);
            Assert.All(exceptions, exception =>
                Assert.Equal(Describe(Activator.CreateInstance(official, exception)), Describe(new Error(exception)))
            );
        });

    [OracleFact]
    public void CallStacksAgree() =>
        OfficialRuntime.WithFreshState(() =>
        {
            var trace = new StackTrace(true);
            var comparison = new Comparison();
            foreach (uint activation in (uint[])[0, 1, (uint)trace.FrameCount - 1, uint.MaxValue])
            {
                comparison.Call(nameof(ErrorStack), trace, activation);
            }
            Assert.Empty(comparison.Differences.Concat(comparison.OfficialCrashes));
        });

    [OracleFact]
    public void SprintfAgrees() =>
        OfficialRuntime.WithFreshState(() =>
        {
            Type[] parameters = [typeof(string), typeof(object[])];
            MethodInfo method = typeof(VoFunctions).GetMethod(nameof(_VO_Sprintf), parameters);
            var comparison = new Comparison();
            string[] formats = ["{1}{0}", "%s", "%V1s%s%s", "%V1s%V2s %s, %s", "%V1s%V3s %s", "%V1s%V2s%V3s %d"];
            foreach (string format in formats)
            {
                comparison.Call(method, [format, new object[] { "a", 2 }]);
            }
            Assert.Empty(comparison.Differences.Concat(comparison.OfficialCrashes));
        });

    // The stack starts with the two frames of the exception; the rest depends on how the test made the error.
    private static string[] Describe(object error)
    {
        object Get(string name) => error.GetType().GetProperty(name).GetValue(error);
        return [.. Properties.Select(Get).Select(Values.Describe), .. ((string)Get("Stack")).Split('\n').Take(2)];
    }
}
