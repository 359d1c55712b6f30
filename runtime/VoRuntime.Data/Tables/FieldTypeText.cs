using VoRuntime.RDD.Enums;

namespace VoRuntime.Data.Tables;

/// <summary>A field's type as a structure array spells it: the letter, then perhaps a colon and its flags.</summary>
internal static class FieldTypeText
{
    private const string AlwaysBinary = "IBYTQWP";

    // A flag is written with the first of its marks.
    private static readonly (DBFFieldFlags Flag, string Marks)[] Known =
    [
        (DBFFieldFlags.Nullable, "0N"),
        (DBFFieldFlags.Binary, "B"),
        (DBFFieldFlags.AutoIncrement, "+"),
    ];

    public static DBFFieldFlags FlagsOf(string text)
    {
        var parts = text.ToUpperInvariant().Split(':');
        var implied = parts[0].Take(1).Intersect(AlwaysBinary).Any() ? DBFFieldFlags.Binary : DBFFieldFlags.None;
        return Known
            .Where(known => parts.Length > 1 && known.Marks.Intersect(parts[1]).Any())
            .Aggregate(implied, (flags, known) => flags | known.Flag);
    }

    public static string Of(char type, DBFFieldFlags flags)
    {
        var marks = string.Concat(Known.Where(known => flags.HasFlag(known.Flag)).Select(known => known.Marks[0]));
        return marks.Length > 0 ? $"{type}:{marks}" : $"{type}";
    }
}
