namespace VoRuntime;

/// <summary>Owns the PSZ copies that a routine makes with String2Psz, and frees them when the routine ends.</summary>
public sealed class PszScope : IDisposable
{
    private readonly List<IntPtr> _copies = [];

    /// <summary>Copies a text to unmanaged memory. A null text gives an empty one.</summary>
    public Psz String2Psz(string? text)
    {
        IntPtr copy = VoFunctions.String2Mem(text ?? "");
        _copies.Add(copy);
        return copy;
    }

    /// <summary>The same as <see cref="String2Psz"/>.</summary>
    public Psz Cast2Psz(string? text) => String2Psz(text);

    /// <summary>Frees the copies.</summary>
    public void Dispose()
    {
        foreach (IntPtr copy in _copies)
        {
            VoFunctions.MemFree(copy);
        }
        _copies.Clear();
    }
}
