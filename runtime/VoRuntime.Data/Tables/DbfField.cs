namespace VoRuntime.Data.Tables;

/// <summary>A column of a table.</summary>
internal sealed class DbfField(string name, char type, int length, int decimals)
{
    public const int MaxNameLength = 10;

    public string Name { get; } = name;

    public char Type { get; } = type;

    public int Length { get; } = length;

    public int Decimals { get; } = decimals;

    /// <summary>Where the field starts in a record, whose first byte is the deletion mark.</summary>
    public int Offset { get; set; }

    /// <summary>The name by which the program refers to the field while the table is open.</summary>
    public string Alias { get; set; } = name;

    public bool IsMemo => Type is 'M' or 'G' or 'P';

    /// <summary>Whether the field holds binary numbers, so that a blank one is zeros, not spaces.</summary>
    public bool IsBinary => Type is 'I' or 'B' or 'Y' or '0' || (IsMemo && Length == 4);

    /// <summary>Whether the type is known and the length possible for it.</summary>
    public bool IsValid =>
        Name.Length > 0
        && Type switch
        {
            'C' or 'V' or '0' => Length is > 0 and <= ushort.MaxValue,
            'N' or 'F' => Length is > 0 and <= byte.MaxValue && Decimals >= 0 && Decimals < Length,
            'L' => Length == 1,
            'I' => Length == 4,
            'D' or 'B' or 'Y' or 'T' => Length == 8,
            _ => IsMemo && Length is 4 or 10,
        };

    /// <summary>Makes a field from a row of a structure array, correcting sizes that the type fixes.</summary>
    public static DbfField Define(string name, string type, int length, int decimals)
    {
        var alias = name.Trim().ToUpperInvariant();
        var letter = type.Length > 0 ? char.ToUpperInvariant(type[0]) : ' ';
        (length, decimals) = letter switch
        {
            'C' => (length + (256 * decimals), 0),
            'D' => (8, 0),
            'L' => (1, 0),
            'M' => (length == 4 ? 4 : 10, 0),
            _ => (length, decimals),
        };
        return new DbfField(alias.Substring(0, Math.Min(alias.Length, MaxNameLength)), letter, length, decimals)
        {
            Alias = alias,
        };
    }

    public Span<byte> In(byte[] record) => record.AsSpan(Offset, Length);

    public DbfField Copy() => new(Name, Type, Length, Decimals);

    public bool HasLayoutOf(DbfField other) =>
        Type == other.Type && Length == other.Length && Decimals == other.Decimals && Offset == other.Offset;

    public override string ToString() => $"{Name} ({Type}, {Length}, {Decimals})";
}
