using System.Reflection;

namespace VoRuntime.Tests.Oracle;

/// <summary>Makes the same calls on the shim and on the official runtime, and collects the differences.</summary>
internal sealed class Comparison
{
    public int Calls { get; private set; }

    public List<string> Differences { get; } = [];

    /// <summary>
    /// Calls on which the official runtime fails with a .NET exception rather than a VO error, and the shim answers.
    /// </summary>
    public List<string> OfficialCrashes { get; } = [];

    public static MethodInfo[] Overloads(string name) =>
        [.. typeof(VoFunctions).GetMethods().Where(method => method.Name == name)];

    /// <summary>Calls the overload that takes exactly these arguments.</summary>
    public void Call(string name, params object[] arguments) =>
        Call(typeof(VoFunctions).GetMethod(name, [.. arguments.Select(argument => argument.GetType())]), arguments);

    /// <summary>
    /// Compares the result, or the error, and the arguments afterwards. Trailing optional arguments may be left out.
    /// </summary>
    public void Call(MethodInfo shim, object[] arguments)
    {
        var call = $"{shim.Name}({string.Join(", ", arguments.Select(Values.Describe))})";
        var official = OfficialRuntime.Counterpart(shim) ?? throw new MissingMethodException($"X# has no {shim}.");
        var untyped = OfficialRuntime.IsUntyped(official);
        object[] all =
        [
            .. arguments,
            .. shim.GetParameters()
                .Skip(arguments.Length)
                .Select(p => p.DefaultValue ?? (p.ParameterType == typeof(Usual) ? (object)Usual.Nil : null)),
        ];

        var expected = Outcome(
            official,
            untyped ? [OfficialRuntime.Usuals(arguments)] : [.. all.Select(OfficialRuntime.FromShim)],
            shim
        );
        var actual = Outcome(shim, all, shim);
        Calls++;
        if (expected.Text != actual.Text && !(expected.Crashed && actual.Failed))
        {
            (expected.Crashed ? OfficialCrashes : Differences).Add($"{call}: X# {expected.Text}, shim {actual.Text}");
        }
    }

    private static (string Text, bool Failed, bool Crashed) Outcome(
        MethodInfo method,
        object[] arguments,
        MethodInfo shim
    )
    {
        try
        {
            var result = method.Invoke(null, arguments);
            var written = shim.GetParameters().Where(p => p.ParameterType.IsByRef).Select(p => arguments[p.Position]);
            return (string.Join(" and ", written.Prepend(result).Select(Values.Describe)), false, false);
        }
        catch (TargetInvocationException e)
        {
            return (Values.Describe(e.InnerException), true, e.InnerException.GetType().Name != nameof(Error));
        }
    }
}
