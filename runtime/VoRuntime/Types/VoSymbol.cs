namespace VoRuntime;

/// <summary>X#'s SYMBOL: an interned name that compares in constant time. The default value is NULL_SYMBOL.</summary>
public readonly partial struct VoSymbol : IEquatable<VoSymbol>, IComparable<VoSymbol>, IComparable
{
    private readonly uint _index;

    /// <summary>The symbol for a name, in upper case.</summary>
    public VoSymbol(string? name) : this(name, true) { }

    /// <summary>The symbol for a name, in upper case or as it is.</summary>
    public VoSymbol(string? name, bool upperCase) =>
        _index = name is null ? 0 : upperCase ? SymbolTable.InternUpperCase(name) : SymbolTable.Intern(name);

    private VoSymbol(uint index) => _index = index;

    /// <summary>The symbol for a name, in upper case.</summary>
    public static implicit operator VoSymbol(string? name) => new(name);

    /// <summary>The name.</summary>
    public static implicit operator string(VoSymbol symbol) => symbol.ToString();

    /// <summary>The symbol with a number; NULL_SYMBOL if there is none.</summary>
    public static explicit operator VoSymbol(uint index) => new(index <= SymbolTable.Count ? index : 0);

    /// <summary>The symbol's number, which holds for this run only.</summary>
    public static explicit operator uint(VoSymbol symbol) => symbol._index;

    /// <summary>The name as a PSZ that lasts as long as the process.</summary>
    public Psz SysGetAtomName() => SymbolTable.PszOf(_index);

    /// <inheritdoc/>
    public bool Equals(VoSymbol other) => _index == other._index;

    /// <summary>Whether this symbol has exactly that name.</summary>
    public bool Equals(string? name) => ToString() == name;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is VoSymbol other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (int)_index;

    /// <summary>Compares the names as strings.</summary>
    public int CompareTo(VoSymbol other) => RuntimeState.StringCompare(ToString(), other.ToString());

    /// <inheritdoc/>
    public int CompareTo(object? obj) => CompareTo((VoSymbol)new Usual(obj));

    /// <summary>The name.</summary>
    public override string ToString() => SymbolTable.NameOf(_index);

    internal static VoSymbol FromIndex(uint index) => new(index);

    /// <summary>The symbol with exactly that name, or NULL_SYMBOL if it was never made.</summary>
    internal static VoSymbol Find(string name) => new(SymbolTable.Find(name));
}
