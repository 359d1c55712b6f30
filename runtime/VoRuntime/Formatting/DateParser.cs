namespace VoRuntime;

/// <summary>Reads dates. Text that is no date gives <see cref="DateTime.MinValue"/>, the empty date.</summary>
internal static class DateParser
{
    public static DateTime Create(long year, long month, long day)
    {
        var valid = year is >= 1 and <= 9999 && month is >= 1 and <= 12;
        return valid && day >= 1 && day <= DateTime.DaysInMonth((int)year, (int)month)
            ? new DateTime((int)year, (int)month, (int)day)
            : DateTime.MinValue;
    }

    /// <summary>Puts a two-digit year in the hundred years that follow the epoch.</summary>
    public static long ApplyEpoch(long year) =>
        year >= 100 ? year : year + RuntimeState.EpochCent - (year > RuntimeState.EpochYear ? 100 : 0);

    /// <summary>Reads a date whose parts stand in the order of the D, M and Y of a picture.</summary>
    public static DateTime Parse(string? text, string? picture)
    {
        if (text is null || picture is null)
        {
            return DateTime.MinValue;
        }

        var (day, month, year) = (picture.IndexOf('D'), picture.IndexOf('M'), picture.IndexOf('Y'));
        if (day < 0 || month < 0 || year < 0)
        {
            return DateTime.MinValue;
        }

        var (fullYear, first, second) =
            year > Math.Max(day, month)
                ? ReadYearLast(text.Trim())
                : ReadYearEarlier(text, yearFirst: year < Math.Min(day, month));
        return day < month ? Create(fullYear, second, first) : Create(fullYear, first, second);
    }

    /// <summary>Reads <c>YYYYMMDD</c>.</summary>
    public static DateTime ParseSortable(string? text)
    {
        var end = 0;
        var number = text?.Length == 8 ? ReadNumber(text, ref end) : 0;
        return end == 8 ? Create(ApplyEpoch(number / 10000), number / 100 % 100, number % 100) : DateTime.MinValue;
    }

    // Day and month have up to two digits and one separator each. A short year may follow one stray character; a
    // four-digit year is read from the end, whatever precedes it.
    private static (long Year, long First, long Second) ReadYearLast(string text)
    {
        var position = 0;
        var first = ReadNumber(text, ref position);
        var firstEnd = position++;
        var second = ReadNumber(text, ref position);
        if (firstEnd > 2 || position - firstEnd > 3 || position >= text.Length)
        {
            return default;
        }

        var yearStart = text.Length;
        while (IsDigit(text, yearStart - 1))
        {
            yearStart--;
        }

        var (stray, length) = (yearStart - position - 1, text.Length - yearStart);
        var year = ReadNumber(text, ref yearStart);
        return length == 4 || (length is 1 or 2 && stray <= 1)
            ? (length < 4 || year == 0 ? ApplyEpoch(year) : year, first, second)
            : default;
    }

    // Any text may separate the numbers. In a text of ten characters the year is taken as it stands.
    private static (long Year, long First, long Second) ReadYearEarlier(string text, bool yearFirst)
    {
        var position = 0;
        var (a, b, c) = (
            NextNumber(text, ref position),
            NextNumber(text, ref position),
            NextNumber(text, ref position)
        );
        var (year, first) = yearFirst ? (a, b) : (b, a);
        return (year != 0 && text.Length != 10 ? ApplyEpoch(year) : year, first, c);
    }

    private static long NextNumber(string text, ref int position)
    {
        while (position < text.Length && !IsDigit(text, position))
        {
            position++;
        }

        return ReadNumber(text, ref position);
    }

    private static long ReadNumber(string text, ref int position)
    {
        var number = 0L;
        for (; IsDigit(text, position); position++)
        {
            number = Math.Min((number * 10) + text[position] - '0', int.MaxValue);
        }

        return number;
    }

    private static bool IsDigit(string text, int index) => index < text.Length && text[index] is >= '0' and <= '9';
}
