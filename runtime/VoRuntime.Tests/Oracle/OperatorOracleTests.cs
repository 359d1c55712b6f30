using System.Reflection;
using System.Text.RegularExpressions;
using Xunit.Abstractions;

namespace VoRuntime.Tests.Oracle;

/// <summary>
/// Runs every operator and conversion of the official value types on every combination of edge values.
/// </summary>
public class OperatorOracleTests(ITestOutputHelper output)
{
    private static readonly Type[] ValueTypes =
    [
        typeof(Usual),
        typeof(VoFloat),
        typeof(VoDate),
        typeof(VoSymbol),
        typeof(VoCurrency),
        typeof(VoBinary),
    ];

    [OracleFact]
    public void TheShimHasEveryOfficialOperator()
    {
        IEnumerable<string> missing = ValueTypes
            .Concat([typeof(Psz), typeof(WinBool), typeof(WinDate)])
            .SelectMany(type => Operators(Official(type)).Select(Signature).Except(Operators(type).Select(Signature)));

        // C# cannot declare a conversion from object; the constructor stands in.
        Assert.Equal(["op_Implicit(Object) Usual"], missing);
    }

    [OracleFact]
    public void OperatorsAgree()
    {
        var twins = new TwinCalls { Excuse = Excuse };
        OfficialRuntime.WithFreshState(() =>
        {
            Compare(twins, _ => true);
            WithSetting("Exact", () =>
                Compare(twins, method => method.ReturnType == typeof(bool) && !IsCostly(method))
            );
            WithSetting("CompilerOptionVO11", () => Compare(twins, IsConversion));
            WithSetting("CompilerOptionOVF", () => Compare(twins, IsConversion));
        });
        twins.AssertAgreement(output);
    }

    private static string Excuse(string call, string official, string shim) =>
        (call, official) switch
        {
            (_, "throws ArgumentException") when call.Contains("CompareTo") =>
                "X# cannot sort an INT64, decimal or CURRENCY beside some other numeric types; the shim compares them",
            (_, "throws ArgumentNullException") when call.Contains("(Binary(0h") =>
                "X# fails on a BINARY plus a null string; the shim appends nothing",
            _ when Regex.IsMatch(call, @"^Usual.op_Bitwise(And|Or)")
                    && official.StartsWith("throws", StringComparison.Ordinal)
                    && Regex.IsMatch(call, "True|False|Logic|Boolean", RegexOptions.IgnoreCase) =>
                "& and | take a LOGIC, so that C# can use && and ||; converted code calls BitAnd and BitOr",
            _ when Regex.IsMatch(call, @"^Usual.op_GreaterThanOrEqual.* \(Date\(.*, DateTime\(") =>
                "X# reads the bits of a DATE as a DateTime for >=; the shim compares the days, as both do for <, <= and >",
            _ when call.Contains("op_Subtraction(Date, UInt64)")
                    && shim.StartsWith("throws", StringComparison.Ordinal) =>
                "X# wraps more than 2^63 days around to a negative number; the shim reports the range",
            _ => null,
        };

    private static bool IsConversion(MethodInfo method) => method.Name is "op_Implicit" or "op_Explicit";

    private static bool IsCostly(MethodInfo method) =>
        method.DeclaringType == typeof(Usual)
        && method.Name is not ("op_Inequality" or "op_GreaterThan" or "InexactEquals");

    private static void WithSetting(string name, Action action)
    {
        PropertyInfo[] settings =
        [
            typeof(RuntimeState).GetProperty(name),
            OfficialRuntime.TypeNamed("XSharp.RuntimeState").GetProperty(name),
        ];
        System.Array.ForEach(settings, setting => setting.SetValue(null, true));
        try
        {
            action();
        }
        finally
        {
            System.Array.ForEach(settings, setting => setting.SetValue(null, false));
        }
    }

    private static void Compare(TwinCalls twins, Func<MethodInfo, bool> wanted)
    {
        foreach (Type type in ValueTypes)
        {
            var pairs = Members(type)
                .Where(wanted)
                .Join(Members(Official(type)), Signature, Signature, (shim, official) => (shim, official));
            foreach ((MethodInfo shim, MethodInfo official) in pairs)
            {
                IEnumerable<object[]> combinations = shim.IsStatic
                    ?
                    [
                        [],
                    ]
                    : EdgeValues.Of(type).Select(value => new[] { value });
                foreach (ParameterInfo parameter in shim.GetParameters())
                {
                    combinations = combinations.SelectMany(
                        head => EdgeValues.Of(parameter.ParameterType),
                        (head, next) => (object[])[.. head, next]
                    );
                }
                foreach (object[] arguments in combinations.Where(arguments => !UsesSymbolNumber(shim, arguments)))
                {
                    twins.Call($"{type.Name}.{Signature(shim)} ", official, shim, arguments);
                }
            }
        }
    }

    // A symbol's number depends on which symbols the process made before it.
    private static bool UsesSymbolNumber(MethodInfo method, object[] arguments) =>
        Signature(method).Contains("Symbol")
        && (Signature(method).Contains("UInt32") || arguments is [Usual { IsNumeric: true }]);

    private static Type Official(Type type) => OfficialRuntime.TypeNamed("XSharp.__" + Values.CommonName(type));

    private static IEnumerable<MethodInfo> Operators(Type type) =>
        type.GetMethods()
            .Where(method => method.Name.StartsWith("op_", StringComparison.Ordinal) && !IsMixedWithUsual(method));

    // The X# compiler never picks these: it sends FLOAT or DATE plus or minus USUAL to the USUAL operators.
    private static bool IsMixedWithUsual(MethodInfo method) =>
        Values.CommonName(method.DeclaringType) is "Float" or "Date"
        && method.GetParameters().Any(parameter => Values.CommonName(parameter.ParameterType) == "Usual");

    private static IEnumerable<MethodInfo> Members(Type type) =>
        Operators(type)
            .Concat(
                type.GetMethods()
                    .Where(method => method.Name.TrimStart('_') is "InexactEquals" or "InexactNotEquals" or "CompareTo")
            )
            .Concat([type.GetMethod("ToString", [])])
            .Where(method => !method.ReturnType.IsPointer && Values.CommonName(method.ReturnType) != "Psz");

    private static string Signature(MethodInfo method) =>
        $"{method.Name.TrimStart('_')}({string.Join(", ", method.GetParameters().Select(p => Name(p.ParameterType)))}) {Name(method.ReturnType)}";

    private static string Name(Type type) =>
        Nullable.GetUnderlyingType(type) is { } inner ? Name(inner) + "?" : Values.CommonName(type);
}
