namespace VoRuntime.Calls;

/// <summary>X#'s = and != on a USUAL, written as calls on their left side.</summary>
public static class UsualComparisons
{
    /// <inheritdoc cref="Usual.InexactEquals(Usual, Usual)"/>
    public static bool InexactEquals(this Usual left, Usual right) => Usual.InexactEquals(left, right);

    /// <inheritdoc cref="Usual.InexactEquals(Usual, Usual)"/>
    public static bool InexactEquals(this Usual left, string? right) => Usual.InexactEquals(left, right);

    /// <inheritdoc cref="Usual.InexactNotEquals(Usual, Usual)"/>
    public static bool InexactNotEquals(this Usual left, Usual right) => Usual.InexactNotEquals(left, right);

    /// <inheritdoc cref="Usual.InexactNotEquals(Usual, Usual)"/>
    public static bool InexactNotEquals(this Usual left, string? right) => Usual.InexactNotEquals(left, right);
}
