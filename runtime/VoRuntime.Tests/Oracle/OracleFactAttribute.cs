namespace VoRuntime.Tests.Oracle;

/// <summary>A test that needs the official X# runtime, and is skipped without it.</summary>
public sealed class OracleFactAttribute : FactAttribute
{
    public OracleFactAttribute() => Skip = OfficialRuntime.SkipReason;
}

/// <inheritdoc cref="OracleFactAttribute"/>
public sealed class OracleTheoryAttribute : TheoryAttribute
{
    public OracleTheoryAttribute() => Skip = OfficialRuntime.SkipReason;
}
