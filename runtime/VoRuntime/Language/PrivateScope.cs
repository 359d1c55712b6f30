namespace VoRuntime;

/// <summary>The lifetime of a routine's PRIVATE variables.</summary>
public readonly struct PrivateScope : IDisposable
{
    private readonly MemVars _variables;
    private readonly int _depth;

    internal PrivateScope(MemVars variables)
    {
        _variables = variables;
        _depth = variables.Enter();
    }

    /// <summary>Releases the variables.</summary>
    public void Dispose() => _variables.Leave(_depth);
}
