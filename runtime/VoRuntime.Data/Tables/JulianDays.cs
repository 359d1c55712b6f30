namespace VoRuntime.Data.Tables;

/// <summary>Dates as Julian day numbers, which FoxPro's formats use. The empty date is day 0.</summary>
internal static class JulianDays
{
    /// <summary>The first of January of the year 1.</summary>
    public const int FirstDay = 1721426;

    private const int LastDay = 5373484;

    public static int Of(DateTime day) => FirstDay + (int)(day.Ticks / TimeSpan.TicksPerDay);

    public static int Of(VoDate date) => date.IsEmpty ? 0 : Of(new DateTime(date.Year, date.Month, date.Day));

    public static DateTime ToDateTime(int day) =>
        day is >= FirstDay and <= LastDay ? DateTime.MinValue.AddDays(day - FirstDay) : default;

    public static VoDate ToDate(int day) =>
        ToDateTime(day) is { Ticks: > 0 } date ? new VoDate(date.Year, date.Month, date.Day) : default;
}
