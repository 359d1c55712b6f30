namespace VoRuntime;

/// <summary>An argument that an automation server matches to its parameter by name.</summary>
/// <param name="symArgName">The name of the parameter.</param>
/// <param name="uValue">The argument.</param>
public class NamedArg(string symArgName, Usual uValue)
{
    /// <summary>The name of the parameter.</summary>
    public string ArgName { get; set; } = symArgName;

    /// <summary>The argument.</summary>
    public Usual Value { get; set; } = uValue;

    /// <inheritdoc/>
    public override string ToString() => $"{ArgName} := {Value}";
}
