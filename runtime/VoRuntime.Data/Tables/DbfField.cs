using VoRuntime.RDD.Enums;

namespace VoRuntime.Data.Tables;

/// <summary>A column of a table.</summary>
internal sealed class DbfField(string name, char type, int length, int decimals)
{
    public const int MaxNameLength = 10;

    /// <summary>The type of the system field in which Visual FoxPro keeps each <see cref="RecordBit"/>.</summary>
    public const char BitsType = '0';

    public string Name { get; } = name;

    public char Type { get; } = type;

    public int Length { get; } = length;

    public int Decimals { get; } = decimals;

    public DBFFieldFlags Flags { get; init; }

    /// <summary>Where the field starts in a record, whose first byte is the deletion mark.</summary>
    public int Offset { get; set; }

    /// <summary>The name by which the program refers to the field while the table is open.</summary>
    public string Alias { get; set; } = name;

    /// <summary>The heading that the table's database or the program has given the field.</summary>
    public string? Caption { get; set; }

    public string Description { get; set; } = "";

    /// <summary>Set in a record in which the field is null.</summary>
    public RecordBit NullBit { get; set; }

    /// <summary>Set in a record in which the field's last byte is the length of its value.</summary>
    public RecordBit LengthBit { get; set; }

    /// <summary>The counter of an auto-increment field, when it was last read or written.</summary>
    public (int Next, byte Step) Counter { get; set; } = (1, 1);

    public bool IsMemo => Type is 'M' or 'G' or 'P' or 'W';

    public bool HasVariableLength => Type is 'V' or 'Q';

    public bool IsNullable => (Flags & DBFFieldFlags.Nullable) != 0;

    public bool IsAutoIncrement => Type == 'I' && (Flags & DBFFieldFlags.AutoIncrement) != 0;

    /// <summary>Whether the field holds binary numbers, so that a blank one is zeros, not spaces.</summary>
    public bool IsBinary => Type is 'I' or 'B' or 'Y' or 'T' or BitsType || (IsMemo && Length == 4);

    /// <summary>Whether the type is known and the length possible for it.</summary>
    public bool IsValid =>
        Name.Length > 0
        && Type switch
        {
            'C' or BitsType => Length is > 0 and <= ushort.MaxValue,
            'V' or 'Q' => Length is > 0 and <= byte.MaxValue,
            'N' or 'F' => Length is > 0 and <= byte.MaxValue && Decimals >= 0 && Decimals < Length,
            'L' => Length == 1,
            'I' => Length == 4,
            'D' or 'B' or 'Y' or 'T' => Length == 8,
            _ => IsMemo && Length is 4 or 10,
        };

    /// <summary>Makes a field from a row of a structure array, correcting sizes that the type fixes.</summary>
    public static DbfField Define(string name, string type, int length, int decimals, DBFFieldFlags flags = default)
    {
        var alias = name.Trim().ToUpperInvariant();
        var letter = type.Length > 0 ? char.ToUpperInvariant(type[0]) : ' ';
        (length, decimals) = letter switch
        {
            'C' => (length + (256 * decimals), 0),
            'D' or 'T' => (8, 0),
            'L' => (1, 0),
            'M' => (length == 4 ? 4 : 10, 0),
            'I' or 'G' or 'P' or 'W' => (4, 0),
            'B' => (8, decimals),
            'Y' => (8, 4),
            'V' or 'Q' => (length, 0),
            _ => (length, decimals),
        };
        return new DbfField(alias.Substring(0, Math.Min(alias.Length, MaxNameLength)), letter, length, decimals)
        {
            Alias = alias,
            Flags = flags | FieldTypeText.FlagsOf(type),
        };
    }

    public Span<byte> In(byte[] record) => record.AsSpan(Offset, Length);

    public DbfField Copy() => new(Name, Type, Length, Decimals) { Flags = Flags, Counter = Counter };

    public bool HasLayoutOf(DbfField other) =>
        (Type, Length, Decimals, Offset) == (other.Type, other.Length, other.Decimals, other.Offset)
        && NullBit.Position == other.NullBit.Position
        && LengthBit.Position == other.LengthBit.Position;

    public override string ToString() => $"{Name} ({Type}, {Length}, {Decimals})";
}
