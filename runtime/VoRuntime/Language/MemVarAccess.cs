namespace VoRuntime;

/// <summary>Reads and writes PRIVATE and PUBLIC variables.</summary>
public sealed class MemVarAccess
{
    internal MemVarAccess() { }

    /// <summary>The variable with a name. Reading a missing one is an error; writing creates a PRIVATE.</summary>
    public Usual this[string name]
    {
        get => VoFunctions.MemVarGet(name);
        set => VoFunctions.MemVarPut(name, value);
    }
}
