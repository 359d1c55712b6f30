namespace VoRuntime;

public readonly partial struct VoBinary
{
    /// <summary>Whether the two are equal.</summary>
    public static bool operator ==(VoBinary left, VoBinary right) => left.Equals(right);

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(VoBinary left, VoBinary right) => !left.Equals(right);

    /// <summary>Whether the left comes first, in the current collation.</summary>
    public static bool operator <(VoBinary left, VoBinary right) => Collate(left, right) < 0;

    /// <summary>Whether the left comes last, in the current collation.</summary>
    public static bool operator >(VoBinary left, VoBinary right) => Collate(left, right) > 0;

    /// <summary>Whether the left comes first or ties, in the current collation.</summary>
    public static bool operator <=(VoBinary left, VoBinary right) => Collate(left, right) <= 0;

    /// <summary>Whether the left comes last or ties, in the current collation.</summary>
    public static bool operator >=(VoBinary left, VoBinary right) => Collate(left, right) >= 0;
}
