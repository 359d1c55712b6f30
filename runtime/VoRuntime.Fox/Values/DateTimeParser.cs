using System.Globalization;
using System.Text.RegularExpressions;

namespace VoRuntime.Fox;

/// <summary>Reads the texts that CToT accepts.</summary>
internal static class DateTimeParser
{
    private static readonly string[] DigitFormats = ["yyyyMMdd", "yyyyMMddHHmm", "yyyyMMddHHmmss", "yyyyMMddTHHmmss"];
    private static readonly string[] ClockFormats = ["H:m:s.FFF", "H:m", "h:m:stt", "h:mtt", "htt"];
    private static readonly Regex Parts = new(@"^(?:\^?(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})[\sT,]*)?(.*)$");

    public static DateTime Parse(string text)
    {
        text = text.Trim();
        if (TryExact(text, DigitFormats, out DateTime whole))
        {
            return whole;
        }
        Match parts = Parts.Match(text);
        string clock = Regex.Replace(parts.Groups[4].Value, @"\s", "");
        DateTime day = parts.Groups[1].Success ? DayOf(parts) : clock.Length > 0 ? DateTime.Today : default;
        return day == default || clock.Length == 0 ? day
            : TryExact(clock, ClockFormats, out DateTime time) ? day + time.TimeOfDay
            : default;
    }

    private static DateTime DayOf(Match parts)
    {
        string[] numbers = [parts.Groups[1].Value, parts.Groups[2].Value, parts.Groups[3].Value];
        string order = numbers[0].Length == 4 ? "YYYY/MM/DD" : RuntimeState.DateFormat;
        DateTime day = VoFunctions.CToD(string.Join("/", numbers), order).Value;

        // As in X#, .NET chooses the century of a short year, whatever SET EPOCH says.
        return day == default || numbers.Any(number => number.Length > 2)
            ? day
            : day.AddYears(CultureInfo.InvariantCulture.Calendar.ToFourDigitYear(day.Year % 100) - day.Year);
    }

    private static bool TryExact(string text, string[] formats, out DateTime time) =>
        DateTime.TryParseExact(text, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out time);
}
