using System.Diagnostics;
using System.Reflection;
using VoRuntime.Internal;

namespace VoRuntime;

/// <summary>A running X# routine. In C# it may take several frames, as the translator splits some routines.</summary>
/// <param name="Frame">The innermost of them, which has the line.</param>
/// <param name="Method">The outermost, which has the signature.</param>
/// <param name="Name">The name that X# gives the method.</param>
internal readonly record struct Activation(StackFrame Frame, MethodBase? Method, string Name)
{
    private const string Constructor = ".ctor";
    private const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;

    /// <summary>The name after its class, in upper case.</summary>
    public string QualifiedName =>
        (Method?.DeclaringType is { } owner ? $"{owner.Name}{(IsStatic ? '.' : ':')}{Name}" : Name).ToUpperInvariant();

    private bool IsStatic => Method is { IsStatic: true } && Name != Constructor;

    /// <summary>The routines of a stack trace, without its first <paramref name="skipped"/> frames.</summary>
    public static IEnumerable<Activation> In(StackTrace trace, int skipped)
    {
        for (int depth = Math.Max(skipped, 0); depth < trace.FrameCount; depth++)
        {
            var frame = trace.GetFrame(depth)!;
            var method = frame.GetMethod();
            string name = NameOf(method);
            while (trace.GetFrame(depth + 1)?.GetMethod() is { } caller && IsPartOf(method, caller))
            {
                method = caller;
                depth++;
            }
            yield return new(frame, method, name);
        }
    }

    private static string NameOf(MethodBase? method) =>
        method is null ? "" : RoutineOfPart(method) ?? TypeMembers.NameOf(method);

    private static string? RoutineOfPart(MethodBase method) =>
        method.IsPublic || method.DeclaringType is null ? null
        : IsConstructorBody(method) || IsFieldInitialization(method) ? Constructor
        : method.GetCustomAttribute<PartOfAttribute>()?.Routine;

    // Where a constructor's body is called with other parameters than its own, the X# has SELF().
    private static bool IsPartOf(MethodBase? part, MethodBase caller) =>
        part?.DeclaringType == caller.DeclaringType
        && part is not null
        && string.Equals(RoutineOfPart(part), NameOf(caller), StringComparison.OrdinalIgnoreCase)
        && (!IsConstructorBody(part) || ParameterTypes(part).SequenceEqual(ParameterTypes(caller)));

    private static IEnumerable<Type> ParameterTypes(MethodBase method) =>
        method.GetParameters().Select(parameter => parameter.ParameterType);

    // A class hierarchy has too many of these two for an attribute on each.
    private static bool IsConstructorBody(MethodBase method) =>
        IsOfSplitClass(method, "Construct" + method.DeclaringType?.Name.Split('`')[0], "_");

    private static bool IsFieldInitialization(MethodBase method) =>
        IsOfSplitClass(method, "InitializeFields", "_0123456789");

    private static bool IsOfSplitClass(MethodBase method, string stem, string endings) =>
        method.Name.StartsWith(stem, StringComparison.Ordinal)
        && method.Name.Skip(stem.Length).All(endings.Contains)
        && method.DeclaringType!.GetConstructors(Hidden).SelectMany(ParameterTypes).Any(IsMarker);

    private static bool IsMarker(Type type) => type.IsNested && type.Name.TrimEnd('_') == "DeferredConstruction";
}
