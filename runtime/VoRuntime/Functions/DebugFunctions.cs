using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace VoRuntime;

// The call stack and the debugger. Activation 0 is the caller, 1 its caller, and so on.
public static partial class VoFunctions
{
    private static bool? errorStackInVoFormat;

    /// <summary>The upper-case name of the calling routine, after its class.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ProcName() => RoutineName(ActivationAt(0, false), false);

    /// <summary>The upper-case name of a routine on the stack, after its class.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ProcName(int wActivation) => RoutineName(ActivationAt(wActivation, false), false);

    /// <summary>The name or the signature of a routine on the stack.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ProcName(int wActivation, bool lShowSignature) =>
        RoutineName(ActivationAt(wActivation, false), lShowSignature);

    /// <summary>The line that a routine on the stack has reached; 0 without debug information.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static uint ProcLine() => (uint)(ActivationAt(0, true)?.Frame.GetFileLineNumber() ?? 0);

    /// <inheritdoc cref="ProcLine()"/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static uint ProcLine(int dwActivation) => (uint)(ActivationAt(dwActivation, true)?.Frame.GetFileLineNumber() ?? 0);

    /// <inheritdoc cref="ProcLine()"/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static uint ProcLine(uint dwActivation) =>
        (uint)(ActivationAt((int)dwActivation, true)?.Frame.GetFileLineNumber() ?? 0);

    /// <summary>The source file of a routine on the stack; empty without debug information.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ProcFile() => ActivationAt(0, true)?.Frame.GetFileName() ?? "";

    /// <inheritdoc cref="ProcFile()"/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ProcFile(int wActivation) => ActivationAt(wActivation, true)?.Frame.GetFileName() ?? "";

    /// <inheritdoc cref="ProcFile()"/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ProcFile(uint wActivation) => ActivationAt((int)wActivation, true)?.Frame.GetFileName() ?? "";

    /// <summary>The call stack from an activation on, one routine to a line.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ErrorStack(uint wActivation = 1) => ErrorStack(new StackTrace(true), wActivation);

    /// <summary>
    /// A stack trace without its first <paramref name="wActivation"/> + 1 frames, one routine to a line.
    /// </summary>
    public static string ErrorStack(StackTrace oStackTrace, uint wActivation = 1)
    {
        var routines = Activation.In(oStackTrace, 0).Skip((int)unchecked(wActivation + 1));
        if (!ErrorStackInVoFormat)
        {
            return string.Concat(routines.Select(each => new StackTrace(each.Frame).ToString().TrimEnd() + CRLF));
        }

        return string.Join(CRLF, routines.Select(VoStackLine).DefaultIfEmpty(EMPTY_ERRORSTACK)) + CRLF;
    }

    /// <summary>Chooses between VO's and .NET's form of the call stack, and returns the previous choice.</summary>
    public static bool SetErrorStackVOFormat(bool lNew) =>
        Change(ErrorStackInVoFormat, () => errorStackInVoFormat = lNew);

    /// <summary>Stops in the debugger, if one is attached.</summary>
    public static void AltD()
    {
        if (Debugger.IsAttached)
        {
            Debugger.Break();
        }
    }

    /// <inheritdoc cref="AltD()"/>
    public static void AltD(int nMode) => AltD();

    /// <summary>Writes a line to the output of the debugger.</summary>
    public static void DebOut32(string? pszText) => Debugger.Log(0, null, pszText + CRLF);

    /// <inheritdoc cref="DebOut32"/>
    public static void _DebOut32(string? pszText) => DebOut32(pszText);

    /// <summary>Writes values to the output of the debugger.</summary>
    public static void DebOut(params Usual[] args) => DebOut32(string.Join(", ", args.Select(AsString)));

    private static bool ErrorStackInVoFormat =>
        errorStackInVoFormat ?? RuntimeState.Dialect is XSharpDialect.VO or XSharpDialect.Vulcan;

    // Skips its own frame and that of the public function.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Activation? ActivationAt(int depth, bool withSource) =>
        depth < 0 ? null : Activation.In(new StackTrace(withSource), 2).Cast<Activation?>().ElementAtOrDefault(depth);

    private static string RoutineName(Activation? routine, bool withSignature)
    {
        if (!withSignature || routine is not { Method: { DeclaringType: { } owner } method, Name: var name })
        {
            return routine?.QualifiedName ?? "";
        }

        var typeArguments = method.IsGenericMethod
            ? $"<{string.Join(",", method.GetGenericArguments().Select(type => type.Name))}>"
            : "";
        var parameters = method
            .GetParameters()
            .Select(p => $"{p.Name} {(p.IsOut ? "out " : "")}{p.ParameterType.Name}");
        return $"{owner.FullName?.Replace('+', '.')}.{name}{typeArguments}({string.Join(",", parameters)})";
    }

    private static string VoStackLine(Activation routine)
    {
        var (frame, method, name) = routine;
        for (var owner = method?.DeclaringType; owner is not null; owner = owner.DeclaringType)
        {
            name = $"{owner.Name}:{name}";
        }

        return FormattableString.Invariant($" {name.ToUpperInvariant()} (Line: {frame.GetFileLineNumber()})");
    }
}
