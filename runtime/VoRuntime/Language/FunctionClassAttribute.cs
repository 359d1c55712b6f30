[assembly: VoRuntime.FunctionClass(typeof(VoRuntime.VoFunctions))]

namespace VoRuntime;

/// <summary>Names a class whose public static members are functions and globals, so that macros find them.</summary>
/// <param name="type">The class.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class FunctionClassAttribute(Type type) : Attribute
{
    /// <summary>The class.</summary>
    public Type Type { get; } = type;
}
