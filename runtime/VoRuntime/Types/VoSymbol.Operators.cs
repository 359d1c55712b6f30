namespace VoRuntime;

public readonly partial struct VoSymbol
{
    /// <summary>Whether the two are equal.</summary>
    public static bool operator ==(VoSymbol left, VoSymbol right) => left._index == right._index;

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(VoSymbol left, VoSymbol right) => left._index != right._index;

    /// <summary>Whether the two are equal.</summary>
    public static bool operator ==(VoSymbol left, string? right) => left.ToString() == right;

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(VoSymbol left, string? right) => left.ToString() != right;

    /// <summary>Whether the two are equal.</summary>
    public static bool operator ==(string? left, VoSymbol right) => left == right.ToString();

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(string? left, VoSymbol right) => left != right.ToString();

    /// <summary>Whether the two are equal.</summary>
    public static bool operator ==(VoSymbol left, uint right) => left._index == right;

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(VoSymbol left, uint right) => left._index != right;

    /// <summary>Whether the two are equal.</summary>
    public static bool operator ==(uint left, VoSymbol right) => left == right._index;

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(uint left, VoSymbol right) => left != right._index;

    /// <summary>Whether the left comes first, by name.</summary>
    public static bool operator <(VoSymbol left, VoSymbol right) =>
        RuntimeState.StringCompare(left.ToString(), right.ToString()) < 0;

    /// <summary>Whether the left comes last, by name.</summary>
    public static bool operator >(VoSymbol left, VoSymbol right) =>
        RuntimeState.StringCompare(left.ToString(), right.ToString()) > 0;

    /// <summary>Whether the left comes first or ties, by name.</summary>
    public static bool operator <=(VoSymbol left, VoSymbol right) =>
        RuntimeState.StringCompare(left.ToString(), right.ToString()) <= 0;

    /// <summary>Whether the left comes last or ties, by name.</summary>
    public static bool operator >=(VoSymbol left, VoSymbol right) =>
        RuntimeState.StringCompare(left.ToString(), right.ToString()) >= 0;

    /// <summary>Whether the left comes first, by name.</summary>
    public static bool operator <(VoSymbol left, string? right) =>
        RuntimeState.StringCompare(left.ToString(), right) < 0;

    /// <summary>Whether the left comes last, by name.</summary>
    public static bool operator >(VoSymbol left, string? right) =>
        RuntimeState.StringCompare(left.ToString(), right) > 0;

    /// <summary>Whether the left comes first or ties, by name.</summary>
    public static bool operator <=(VoSymbol left, string? right) =>
        RuntimeState.StringCompare(left.ToString(), right) <= 0;

    /// <summary>Whether the left comes last or ties, by name.</summary>
    public static bool operator >=(VoSymbol left, string? right) =>
        RuntimeState.StringCompare(left.ToString(), right) >= 0;

    /// <summary>Whether the left comes first, by name.</summary>
    public static bool operator <(string? left, VoSymbol right) =>
        RuntimeState.StringCompare(left, right.ToString()) < 0;

    /// <summary>Whether the left comes last, by name.</summary>
    public static bool operator >(string? left, VoSymbol right) =>
        RuntimeState.StringCompare(left, right.ToString()) > 0;

    /// <summary>Whether the left comes first or ties, by name.</summary>
    public static bool operator <=(string? left, VoSymbol right) =>
        RuntimeState.StringCompare(left, right.ToString()) <= 0;

    /// <summary>Whether the left comes last or ties, by name.</summary>
    public static bool operator >=(string? left, VoSymbol right) =>
        RuntimeState.StringCompare(left, right.ToString()) >= 0;

    /// <summary>Whether the two are equal, as SYMBOL values.</summary>
    public static bool operator ==(VoSymbol left, Usual right) => left == (VoSymbol)right;

    /// <summary>Whether the two are equal, as SYMBOL values.</summary>
    public static bool operator ==(Usual left, VoSymbol right) => (VoSymbol)left == right;

    /// <summary>Whether the two differ, as USUAL values.</summary>
    public static bool operator !=(VoSymbol left, Usual right) => Usual.InexactNotEquals((Usual)left, right);

    /// <summary>Whether the two differ, as USUAL values.</summary>
    public static bool operator !=(Usual left, VoSymbol right) => Usual.InexactNotEquals(left, (Usual)right);
}
