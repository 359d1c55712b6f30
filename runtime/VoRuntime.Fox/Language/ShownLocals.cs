namespace VoRuntime.Fox;

/// <summary>Locals that are visible by name for the length of one call.</summary>
public readonly struct ShownLocals
{
    private readonly MemVars _variables;

    internal ShownLocals(MemVars variables) => _variables = variables;

    /// <summary>Hides the locals again, and gives the result of the call.</summary>
    public T To<T>(T result)
    {
        _variables.HideLocals();
        return result;
    }
}
