using Xunit.Abstractions;

namespace VoRuntime.Tests.Oracle;

/// <summary>Compares late binding on classes that both runtimes can use, because they have only .NET types.</summary>
public class ObjectOracleTests(ITestOutputHelper output)
{
    private static readonly string[] Variables =
    [
        "whole",
        "TEXT",
        "real",
        "flag",
        "money",
        "day",
        "anything",
        "small",
        "maybe",
        "kind",
        "readOnly",
        "guarded",
        "hidden",
        "absent",
    ];

    private static readonly string[] Methods =
    [
        "echoInt",
        "EchoText",
        "EchoReal",
        "EchoFlag",
        "Optional",
        "Many",
        "Swap",
        "Overloaded",
        "Nothing",
        "Fail",
        "Secret",
        "Absent",
    ];

    [OracleFact]
    public void LateBindingAgrees()
    {
        var twins = new TwinCalls { Excuse = Excuse };
        OfficialRuntime.WithFreshState(() =>
        {
            foreach (Func<object> create in new Func<object>[] { () => new Sample(), () => new Forgiving() })
            {
                foreach (string name in Variables.Concat(Methods))
                {
                    foreach (string function in "IVarGet IVarGetSelf IVarGetInfo IsAccess IsAssign IsMethod".Split(' '))
                    {
                        twins.Function(function, create(), name);
                    }
                    twins.Function("IVarPutInfo", create(), new VoSymbol(name));
                }
                foreach (Usual value in EdgeValues.Usuals.Append("12").Append("true"))
                {
                    System.Array.ForEach(Variables, name => twins.Function("IVarPut", create(), name, value));
                    System.Array.ForEach(Methods, name =>
                        twins.Function("Send", new Usual(create()), (Usual)name, new[] { value })
                    );
                }
                foreach (string name in Methods)
                {
                    twins.Function("Send", new Usual(create()), (Usual)name, System.Array.Empty<Usual>());
                    twins.Function("Send", new Usual(create()), (Usual)name, new Usual[] { 1, 2, 3 });
                }
                foreach (string function in "ClassName ClassTree IvarList MethodList Object2Array".Split(' '))
                {
                    twins.Function(function, create());
                    twins.Function(function, [null]);
                }
                foreach (string name in (string[])["sample", "FORGIVING", "Object", "Other"])
                {
                    twins.Function("IsInstanceOf", create(), name);
                    twins.Function("CheckInstanceOf", create(), name);
                    twins.Function("IsInstanceOfUsual", new Usual(create()), name);
                }
            }
        });
        twins.AssertAgreement(output);
    }

    [OracleFact]
    public void LateCallsChooseTheSameOverload()
    {
        var twins = new TwinCalls { Excuse = Excuse };
        Usual[] values = [1, "text", true];
        OfficialRuntime.WithFreshState(() =>
        {
            foreach (string name in "Crossed General Specific Counted Layered".Split(' '))
            {
                foreach (Usual first in values)
                {
                    twins.Function("Send", new Usual(new Overloads()), (Usual)name, new[] { first });
                    System.Array.ForEach(values, second =>
                        twins.Function("Send", new Usual(new Overloads()), (Usual)name, new[] { first, second })
                    );
                }
            }
        });
        twins.AssertAgreement(output);
    }

    private static string Excuse(string call, string official, string shim) =>
        (official, shim) switch
        {
            ("throws Error(56)", _) => "With no exact overload X# reports an ambiguity; the shim takes the nearest",
            ("throws ArgumentException", "throws Error(1)") =>
                "An object of the wrong class is an ArgumentException in X#, and EG_ARG in the shim",
            ("throws Error(28)", _) when call.Contains("\"anything\"") =>
                "X# cannot assign a BINARY or pointer to an OBJECT; the shim boxes it",
            _ when call.Contains("\"Many\"")
                    && (
                        official == "throws Error(19)"
                        || official.StartsWith(shim + " leaving", StringComparison.Ordinal)
                    ) =>
                "With PARAMS X# overwrites an argument, or passes null when arguments are missing; the shim does neither",
            _ => null,
        };
}
