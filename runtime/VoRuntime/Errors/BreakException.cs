namespace VoRuntime;

/// <summary>What BREAK throws: it carries a value to the nearest RECOVER.</summary>
/// <param name="value">The value for RECOVER USING.</param>
public class BreakException(Usual value = default) : Exception("BREAK outside BEGIN SEQUENCE")
{
    /// <summary>The value for RECOVER USING.</summary>
    public Usual Value { get; } = value;
}
