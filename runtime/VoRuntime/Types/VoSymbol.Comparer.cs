namespace VoRuntime;

// Any symbol can serve a collection as the comparer of its symbols.
public readonly partial struct VoSymbol : IEqualityComparer<VoSymbol>, ICloneable
{
    /// <inheritdoc/>
    public bool Equals(VoSymbol x, VoSymbol y) => x.Equals(y);

    /// <inheritdoc/>
    public int GetHashCode(VoSymbol obj) => obj.GetHashCode();

    /// <summary>The same symbol, boxed.</summary>
    public object Clone() => this;
}
