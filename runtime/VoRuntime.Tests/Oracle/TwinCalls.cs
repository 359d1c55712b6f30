using System.Reflection;
using VoRuntime.Data;
using Xunit.Abstractions;

namespace VoRuntime.Tests.Oracle;

/// <summary>
/// Calls a member on both runtimes and compares the result and what became of the arguments. Unlike <c>Comparison</c>,
/// it takes codeblocks and any two methods.
/// </summary>
internal sealed class TwinCalls
{
    private readonly List<(string Member, string Text)> _differences = [];
    private readonly Dictionary<string, int> _excused = [];
    private readonly HashSet<string> _members = [];
    private int _calls;

    /// <summary>Gives the reason why a difference is intended, from the call and the two outcomes; else null.</summary>
    public Func<string, string, string, string> Excuse { get; init; } = (_, _, _) => null;

    public static MethodInfo OfficialFunction(string name, params Type[] parameters)
    {
        Assembly.LoadFrom(Path.Combine(Environment.GetEnvironmentVariable("XSHARP_DIR"), "XSharp.MacroCompiler.dll"));
        return OfficialRuntime.TypeNamed("XSharp.RT.Functions").GetMethod(name, parameters);
    }

    public static object ToOfficial(object value) =>
        value switch
        {
            Codeblock block => OfficialFunction("MCompile", typeof(string)).Invoke(null, [block.ToString()]),
            Usual { IsCodeblock: true } usual => Wrap(typeof(object), ToOfficial(Usual.ToObject(usual))),
            Usual { IsString: true, IsNil: true } => Wrap(typeof(string), null),
            Usual[] items => OfficialRuntime.Usuals(items.Select(item => ToOfficial(item))),
            Sample sample => ((ICloneable)sample).Clone(),
            _ => OfficialRuntime.FromShim(value),
        };

    public static Usual Macro(string text) => DataFunctions.MCompile(text);

    /// <summary>
    /// Calls the function overload that has these argument types, or else the only one that takes them.
    /// </summary>
    public void Function(string name, params object[] arguments)
    {
        MethodInfo[] overloads =
        [
            .. typeof(VoFunctions)
                .GetMethods()
                .Concat(typeof(DataFunctions).GetMethods())
                .Where(method =>
                    method.Name == name
                    && !method.IsGenericMethod
                    && method.GetParameters().Length == arguments.Length
                    && method.GetParameters().All(p => Accepts(p.ParameterType, arguments[p.Position]))
                ),
        ];
        MethodInfo shim = overloads.MinBy(method =>
            method.GetParameters().Count(p => p.ParameterType == typeof(object))
        ) ?? throw new MissingMethodException(name);
        MethodInfo official = OfficialRuntime.Counterpart(shim) ?? CounterpartWithIn(shim);
        Call(name, official, shim, arguments);
    }

    public void Call(string member, MethodInfo official, MethodInfo shim, object[] arguments)
    {
        string call = $"{member}({string.Join(", ", arguments.Select(Describe))})";
        object[] theirs = [.. arguments.Select(ToOfficial)];
        string expected = OfficialRuntime.IsUntyped(official)
            ? Outcome(official, [OfficialRuntime.Usuals(theirs.SelectMany(Flatten))], theirs)
            : Outcome(official, theirs, theirs);
        string actual = Outcome(shim, arguments, arguments);
        _calls++;
        _members.Add(member);
        if (expected == actual)
        {
            return;
        }
        if (Excuse(call, expected, actual) is { } reason)
        {
            _excused[reason] = _excused.GetValueOrDefault(reason) + 1;
        }
        else
        {
            _differences.Add((member, $"{call}: X# {expected}, shim {actual}"));
        }
    }

    public void AssertAgreement(ITestOutputHelper output)
    {
        output.WriteLine($"{_members.Count} members, {_calls} calls, {_differences.Count} differences");
        foreach ((string reason, int count) in _excused)
        {
            output.WriteLine($"{count} intended: {reason}");
        }
        Assert.True(_calls > 0);
        Assert.True(
            _differences.Count == 0,
            "\n"
                + string.Join(
                    "\n",
                    _differences
                        .GroupBy(item => item.Member)
                        .SelectMany(group => group.Take(Examples))
                        .Select(item => item.Text)
                )
        );
    }

    private static int Examples => (int)Val(GetEnv("ORACLE_EXAMPLES") ?? "5");

    private static bool Accepts(Type parameter, object argument) =>
        argument is null
            ? !parameter.IsValueType
            : (parameter.IsByRef ? parameter.GetElementType() : parameter).IsInstanceOfType(argument);

    // X# declares many USUAL parameters IN, which is by reference in the metadata.
    private static MethodInfo CounterpartWithIn(MethodInfo shim) =>
        OfficialRuntime
            .TypeNamed("XSharp.RT.Functions")
            .GetMethods()
            .First(method =>
                method.Name == shim.Name
                && !method.IsGenericMethod
                && method.GetParameters().Length == shim.GetParameters().Length
            );

    private static IEnumerable<object> Flatten(object argument) =>
        argument is Array rest ? rest.Cast<object>() : [argument];

    private static object Wrap(Type type, object value) =>
        OfficialRuntime.TypeNamed("XSharp.__Usual").GetMethod("op_Implicit", [type]).Invoke(null, [value]);

    private static string Describe(object value) => Values.Describe(value).Replace("MacroCodeblock(", "_Codeblock(");

    private static string Outcome(MethodInfo method, object[] arguments, object[] watched)
    {
        string before = string.Join(", ", watched.Select(Describe)),
            result;
        try
        {
            result = Describe(
                method.IsStatic ? method.Invoke(null, arguments) : method.Invoke(arguments[0], arguments[1..])
            );
        }
        catch (TargetInvocationException failure)
        {
            return "throws " + Describe(failure.InnerException);
        }
        string after = string.Join(", ", watched.Select(Describe));
        return after == before ? result : $"{result} leaving {after}";
    }
}
