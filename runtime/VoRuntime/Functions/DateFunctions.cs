using System.Globalization;

namespace VoRuntime;

// Dates. Invalid parts or text give the empty date, and the parts of the empty date are 0.
public static partial class VoFunctions
{
    /// <summary>Today's date.</summary>
    public static VoDate Today() => (VoDate)DateTime.Today;

    /// <inheritdoc cref="Today"/>
    public static VoDate Date() => Today();

    /// <inheritdoc cref="ConDate"/>
    public static VoDate Date(uint dwYear, uint dwMonth, uint dwDay) => ConDate(dwYear, dwMonth, dwDay);

    /// <summary>The date with these parts; a two-digit year follows <c>SetEpoch</c>.</summary>
    public static VoDate ConDate(uint dwYear, uint dwMonth, uint dwDay) => (VoDate)ConDateTime(dwYear, dwMonth, dwDay);

    /// <inheritdoc cref="ConDate"/>
    public static DateTime ConDateTime(uint dwY, uint dwM, uint dwDay) =>
        DateParser.Create(DateParser.ApplyEpoch(dwY), dwM, dwDay);

    /// <summary>The year.</summary>
    public static uint Year(VoDate dDate) => dDate.IsEmpty ? 0 : (uint)dDate.Year;

    /// <summary>The month, from 1.</summary>
    public static uint Month(VoDate dDate) => dDate.IsEmpty ? 0 : (uint)dDate.Month;

    /// <summary>The day of the month.</summary>
    public static uint Day(VoDate dDate) => dDate.IsEmpty ? 0 : (uint)dDate.Day;

    /// <summary>The day of the week; Sunday is 1.</summary>
    public static uint DoW(VoDate dDate) => dDate.IsEmpty ? 0 : (uint)dDate.Value.DayOfWeek + 1;

    /// <summary>The day of the year.</summary>
    public static uint DOY(VoDate dDate) => dDate.IsEmpty ? 0 : (uint)(dDate - ConDate(Year(dDate), 1, 1) + 1);

    /// <summary>The name of the day of the week.</summary>
    public static string CDoW(VoDate dDate) => NToCDoW(DoW(dDate));

    /// <summary>The name of the month.</summary>
    public static string CMonth(VoDate dDate) => NToCMonth(Month(dDate));

    /// <summary>The name of a day of the week; Sunday is 1.</summary>
    public static string NToCDoW(uint dwDayNum) => dwDayNum is < 1 or > 7 ? ""
        : RuntimeState.International == CollationMode.Clipper ? Nation.Current.Days[dwDayNum - 1]
        : CultureInfo.CurrentCulture.DateTimeFormat.GetDayName((DayOfWeek)(dwDayNum - 1));

    /// <summary>The name of a month.</summary>
    public static string NToCMonth(uint dwMonthNum) => dwMonthNum is < 1 or > 12 ? ""
        : RuntimeState.International == CollationMode.Clipper ? Nation.Current.Months[dwMonthNum - 1]
        : CultureInfo.CurrentCulture.DateTimeFormat.GetMonthName((int)dwMonthNum);

    /// <summary>The Japanese name of the day of the week.</summary>
    public static string JCDOW(VoDate d) => "日月火水木金土"[(int)d.Value.DayOfWeek] + "曜日";

    /// <summary>The Japanese name of the month.</summary>
    public static string JCMONTH(VoDate d) => FormattableString.Invariant($"{d.Value.Month}月");

    /// <summary>The year as text.</summary>
    public static string JCYEAR(VoDate d) => Year(d).ToString(CultureInfo.InvariantCulture);

    /// <summary>A date in the current date format.</summary>
    public static string DToC(VoDate dDate) => DtToC(dDate.Value);

    /// <inheritdoc cref="DToC"/>
    public static string DtToC(DateTime d) => d == DateTime.MinValue
        ? RuntimeState.NullDateString
        : d.ToString(RuntimeState.GetValue<string>(VoRuntime.Set.DateFormatNet), CultureInfo.CurrentCulture);

    /// <summary>A date as <c>YYYYMMDD</c>; eight blanks for the empty date.</summary>
    public static string DToS(VoDate dDate) => DtToS(dDate.Value);

    /// <inheritdoc cref="DToS"/>
    public static string DtToS(DateTime dDate) => dDate == DateTime.MinValue
        ? "        "
        : ((dDate.Year * 10000) + (dDate.Month * 100) + dDate.Day).ToString("D8", CultureInfo.InvariantCulture);

    /// <summary>Reads a date in the current date format.</summary>
    public static VoDate CToD(string? cDate) => CToD(cDate, RuntimeState.DateFormat);

    /// <summary>Reads a date in a given format.</summary>
    public static VoDate CToD(string? cDate, string? cDateFormat) => (VoDate)CToDt(cDate, cDateFormat);

    /// <inheritdoc cref="CToD(string, string)"/>
    public static DateTime CToDt(string? cDate, string? cDateFormat) => DateParser.Parse(cDate, cDateFormat);

    /// <summary>Reads a date written as <c>YYYY.MM.DD</c>.</summary>
    public static VoDate CToDAnsi(string? cDate) => (VoDate)CToDtAnsi(Left(cDate, 10));

    /// <inheritdoc cref="CToDAnsi"/>
    public static DateTime CToDtAnsi(string? cDate) => CToDt(cDate, "YYYY.MM.DD");

    /// <summary>Reads a date written as <c>YYYYMMDD</c>.</summary>
    public static VoDate SToD(string? cDate) => (VoDate)SToDt(Left(cDate, 8));

    /// <inheritdoc cref="SToD"/>
    public static DateTime SToDt(string? cDate) => DateParser.ParseSortable(cDate);
}
