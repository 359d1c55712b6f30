namespace VoRuntime;

/// <summary>The extent of a BEGIN SEQUENCE body.</summary>
public readonly struct SequenceScope : IDisposable
{
    private readonly RuntimeState _state;

    internal SequenceScope(RuntimeState state)
    {
        _state = state;
        state.BreakLevel++;
    }

    /// <summary>Leaves the sequence.</summary>
    public void Dispose() => _state.BreakLevel--;
}
