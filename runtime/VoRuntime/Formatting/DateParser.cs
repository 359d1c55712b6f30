using System.Globalization;
using System.Text.RegularExpressions;

namespace VoRuntime;

/// <summary>Reads dates. Text that is no date gives <see cref="DateTime.MinValue"/>, the empty date.</summary>
internal static class DateParser
{
    public static DateTime Create(long year, long month, long day) =>
        year is >= 1 and <= 9999
        && month is >= 1 and <= 12
        && day >= 1
        && day <= DateTime.DaysInMonth((int)year, (int)month)
            ? new DateTime((int)year, (int)month, (int)day)
            : DateTime.MinValue;

    /// <summary>Puts a two-digit year in the hundred years that follow the epoch.</summary>
    public static long ApplyEpoch(long year) =>
        year >= 100 ? year : year + RuntimeState.EpochCent - (year > RuntimeState.EpochYear ? 100 : 0);

    /// <summary>Reads a date whose parts stand in the order of the D, M and Y of a picture.</summary>
    public static DateTime Parse(string? text, string? picture)
    {
        var order = string.Concat((picture ?? "").Where(letter => letter is 'D' or 'M' or 'Y').Distinct());
        if (text is null || order.Length < 3)
        {
            return DateTime.MinValue;
        }

        var yearLast = order[2] == 'Y';
        var match = yearLast ? YearLast.Match(text.Trim()) : ThreeNumbers.Match(text);
        if (!match.Success)
        {
            return DateTime.MinValue;
        }

        string Digits(char letter) => match.Groups[order.IndexOf(letter) + 1].Value;
        long Part(char letter) =>
            long.TryParse(Digits(letter), NumberStyles.None, CultureInfo.InvariantCulture, out var part) ? part : 0;

        var year = Part('Y');
        var isShort = yearLast ? Digits('Y').Length <= 2 || year == 0 : year != 0 && text.Length != 10;
        return Create(isShort ? ApplyEpoch(year) : year, Part('M'), Part('D'));
    }

    /// <summary>Reads <c>YYYYMMDD</c>.</summary>
    public static DateTime ParseSortable(string? text) =>
        text?.Length == 8 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? Create(ApplyEpoch(number / 10000), number / 100 % 100, number % 100)
            : DateTime.MinValue;

    // A short year may follow one stray character; a four-digit year is read from the end, whatever precedes it.
    private static readonly Regex YearLast = new(
        "^([0-9]{1,2})[^0-9]([0-9]{1,2})[^0-9](?:[^0-9]?(?<3>[0-9]{1,2})|(?:.*[^0-9])?(?<3>[0-9]{4}))\\z",
        RegexOptions.Singleline
    );

    private static readonly Regex ThreeNumbers = new("^[^0-9]*([0-9]+)[^0-9]+([0-9]+)[^0-9]+([0-9]+)");
}
