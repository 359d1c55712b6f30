using System.Globalization;
using System.Runtime.CompilerServices;

namespace VoRuntime.Fox;

// Dates and times. The empty DateTime is its least value.
public static partial class FoxFunctions
{
    /// <summary>A date at midnight.</summary>
    public static DateTime DToT(VoDate dDateExpression) => dDateExpression.Value;

    /// <summary>The date of a time.</summary>
    public static VoDate TToD(DateTime tExpression) => new(tExpression);

    /// <summary>The hour, from 0 to 23.</summary>
    public static int Hour(DateTime tExpression) => tExpression.Hour;

    /// <summary>The minute.</summary>
    public static int Minute(DateTime tExpression) => tExpression.Minute;

    /// <summary>The second.</summary>
    public static int Sec(DateTime tExpression) => tExpression.Second;

    /// <summary>The same day some months away; empty outside the years 1753 to 9999.</summary>
    public static VoDate GoMonth(DateTime tExpression, int iNumberOfMonths)
    {
        long year = ((tExpression.Year * 12L) + tExpression.Month - 1 + iNumberOfMonths) / 12;
        bool exists = tExpression != default && year is >= 1753 and <= 9999;
        return exists ? TToD(tExpression.AddMonths(iNumberOfMonths)) : default;
    }

    /// <inheritdoc cref="GoMonth(DateTime, int)"/>
    public static VoDate GoMonth(VoDate dExpression, int iNumberOfMonths) =>
        GoMonth(DToT(dExpression), iNumberOfMonths);

    /// <inheritdoc cref="GoMonth(DateTime, int)"/>
    public static VoDate GoMonth(Usual uExpression, int iNumberOfMonths) =>
        GoMonth(Moment(uExpression), iNumberOfMonths);

    /// <summary>The quarter of a year that starts with the given month; 0 for the empty date.</summary>
    public static int Quarter(DateTime tExpression, int nMonth = 1) =>
        tExpression == default ? 0
        : nMonth is >= 1 and <= 12 ? ((tExpression.Month - nMonth + 12) % 12 / 3) + 1
        : throw Error.ArgumentError(nameof(Quarter), nameof(nMonth), "A month is a number from 1 to 12");

    /// <inheritdoc cref="Quarter(DateTime, int)"/>
    public static int Quarter(VoDate dExpression, int nMonth = 1) => Quarter(DToT(dExpression), nMonth);

    /// <inheritdoc cref="Quarter(DateTime, int)"/>
    public static int Quarter(Usual uExpression, int nMonth = 1) => Quarter(Moment(uExpression), nMonth);

    /// <summary>
    /// The week of the year. The first one has 1 January (1), four days (2) or seven (3), and Sunday is day 1.
    /// </summary>
    public static int Week(DateTime tExpression, int nFirstWeek = 1, int nFirstDayOfWeek = 1)
    {
        if (nFirstWeek is < 0 or > 3 || nFirstDayOfWeek is < 0 or > 7)
        {
            throw new ArgumentException("The first week is from 1 to 3, and its first day from 1 to 7.");
        }
        CalendarWeekRule rule = nFirstWeek switch
        {
            2 => CalendarWeekRule.FirstFourDayWeek,
            3 => CalendarWeekRule.FirstFullWeek,
            _ => CalendarWeekRule.FirstDay,
        };
        return new GregorianCalendar().GetWeekOfYear(tExpression, rule, (DayOfWeek)Math.Max(0, nFirstDayOfWeek - 1));
    }

    /// <inheritdoc cref="Week(DateTime, int, int)"/>
    public static int Week(VoDate dExpression, int nFirstWeek = 1, int nFirstDayOfWeek = 1) =>
        Week(DToT(dExpression), nFirstWeek, nFirstDayOfWeek);

    /// <inheritdoc cref="Week(DateTime, int, int)"/>
    public static int Week(Usual uExpression, int nFirstWeek = 1, int nFirstDayOfWeek = 1) =>
        Week(Moment(uExpression), nFirstWeek, nFirstDayOfWeek);

    /// <summary>Day, name of the month, and year.</summary>
    public static string DMY(DateTime tExpression) => Spelled(tExpression, "{0:00} {1} {2}");

    /// <inheritdoc cref="DMY(DateTime)"/>
    public static string DMY(VoDate dExpression) => DMY(DToT(dExpression));

    /// <inheritdoc cref="DMY(DateTime)"/>
    public static string DMY(Usual uExpression) => DMY(Moment(uExpression));

    /// <summary>Name of the month, day, and year.</summary>
    public static string MDY(DateTime tExpression) => Spelled(tExpression, "{1} {0:00}, {2}");

    /// <inheritdoc cref="MDY(DateTime)"/>
    public static string MDY(VoDate dExpression) => MDY(DToT(dExpression));

    /// <inheritdoc cref="MDY(DateTime)"/>
    public static string MDY(Usual uExpression) => MDY(Moment(uExpression));

    /// <summary>The time that a text names, in ISO or the current date format; empty if it names none.</summary>
    public static DateTime CToT(string? cCharacterExpression) => DateTimeParser.Parse(cCharacterExpression ?? "");

    /// <summary>With 2 the time of day, with 3 the ISO form, and otherwise, as in X#, fourteen digits.</summary>
    public static string TToC(DateTime tdExpression, int nParam = 0)
    {
        string seconds = VoFunctions.SetSeconds() ? ":ss" : "";
        string format = nParam switch
        {
            2 => VoFunctions.SetHours() == 12 ? $"hh:mm{seconds} tt" : $"HH:mm{seconds}",
            3 => "s",
            _ => tdExpression == default ? "'00000000000000'" : "yyyyMMddHHmmss",
        };
        return tdExpression.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>The time of day. The argument has no effect.</summary>
    public static string Time(int nExpression) => VoFunctions.Time();

    private static DateTime Moment(Usual value, [CallerMemberName] string function = "") =>
        VoFunctions.IsDate(value) ? (DateTime)value : throw Arguments.Wrong(value, 1, "uExpression", function);

    private static string Spelled(DateTime day, string format) =>
        day == default
            ? "* invalid date*"
            : string.Format(
                CultureInfo.InvariantCulture,
                format,
                day.Day,
                VoFunctions.CMonth(TToD(day)),
                day.ToString(RuntimeState.Century ? "yyyy" : "yy", CultureInfo.InvariantCulture)
            );
}
