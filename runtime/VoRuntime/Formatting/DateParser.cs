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
        var (day, month, year) = (IndexOf(picture, 'D'), IndexOf(picture, 'M'), IndexOf(picture, 'Y'));
        if (text is null || day < 0 || month < 0 || year < 0)
        {
            return DateTime.MinValue;
        }

        var parts =
            year > day && year > month
                ? ReadStrictly(text.Trim())
                : ReadLoosely(text, isYearFirst: year < day && year < month);
        return day < month
            ? Create(parts.Year, parts.Second, parts.First)
            : Create(parts.Year, parts.First, parts.Second);
    }

    /// <summary>Reads exactly eight digits, as <c>YYYYMMDD</c>.</summary>
    public static DateTime ParseSortable(string? text)
    {
        var end = 0;
        var number = ReadNumber(text ?? "", ref end);
        return end == 8 && text!.Length == end
            ? Create(ApplyEpoch(number / 10000), number / 100 % 100, number % 100)
            : DateTime.MinValue;
    }

    private static int IndexOf(string? picture, char letter) => picture?.IndexOf(letter) ?? -1;

    // With the year last: two numbers of up to two digits, each followed by one separator, and a year of one, two or
    // four digits that ends the text.
    private static (long Year, long First, long Second) ReadStrictly(string text)
    {
        var position = 0;
        var (first, firstLength) = ReadPart(text, ref position);
        position++;
        var (second, secondLength) = ReadPart(text, ref position);
        position = StartOfYear(text, position + 1);
        var (year, yearLength) = ReadPart(text, ref position);
        return firstLength > 2 || secondLength > 2 || yearLength is not (1 or 2 or 4) || position != text.Length
            ? default
            : (yearLength == 4 && year > 0 ? year : ApplyEpoch(year), first, second);
    }

    // Anything may stand before a year of four digits, but only one more separator before a shorter one.
    private static int StartOfYear(string text, int earliest)
    {
        var start = text.Length;
        while (start > earliest && IsDigit(text, start - 1))
        {
            start--;
        }

        return text.Length - start == 4 || start == earliest + 1 ? start : earliest;
    }

    // In any other order: the first three numbers of the text, none of which may be 0. A text of ten characters is
    // taken to have its century.
    private static (long Year, long First, long Second) ReadLoosely(string text, bool isYearFirst)
    {
        var position = 0;
        var (one, two) = (NextNumber(text, ref position), NextNumber(text, ref position));
        var (year, first) = isYearFirst ? (one, two) : (two, one);
        return year == 0 ? default : (text.Length == 10 ? year : ApplyEpoch(year), first, NextNumber(text, ref position));
    }

    private static (long Value, int Length) ReadPart(string text, ref int position)
    {
        var start = position;
        return (ReadNumber(text, ref position), position - start);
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
