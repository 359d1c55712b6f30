using System.Globalization;

namespace VoRuntime;

// Times of day, which VO keeps as strings such as 13:45:00.
public static partial class VoFunctions
{
    private const uint SecondsPerDay = 24 * 3600;

    /// <summary>The current time, on the clock that <c>SetAmPm</c> selects.</summary>
    public static string Time() => TString((uint)DateTime.Now.TimeOfDay.TotalSeconds);

    /// <summary>The current time on the 24-hour clock.</summary>
    public static string Time24() => ConTime(DateTime.Now);

    /// <summary>The seconds since midnight, to a hundredth.</summary>
    public static double Seconds() => Math.Round(DateTime.Now.TimeOfDay.TotalSeconds, RuntimeState.IsFoxPro ? 3 : 2);

    /// <summary>The 24-hour time with these parts; empty if one is out of range.</summary>
    public static string ConTime(uint dwHour, uint dwMinute, uint dwSeconds) =>
        dwHour < 24 && dwMinute < 60 && dwSeconds < 60
            ? ClockText((dwHour * 3600) + (dwMinute * 60) + dwSeconds, false)
            : "";

    /// <summary>The 24-hour time of a moment.</summary>
    public static string ConTime(DateTime dt) => ConTime((uint)dt.Hour, (uint)dt.Minute, (uint)dt.Second);

    /// <summary>A number of seconds as a time; whole days are dropped.</summary>
    public static string TString(uint nSeconds) => ClockText(nSeconds, GetAmPm());

    /// <inheritdoc cref="TString(uint)"/>
    public static string TString(double nSeconds) => TString((uint)Math.Round(nSeconds));

    /// <inheritdoc cref="TString(uint)"/>
    public static string TString(Usual nSeconds) =>
        nSeconds.IsInteger || nSeconds.IsNil ? TString((uint)nSeconds)
        : nSeconds.IsNumeric ? TString((double)nSeconds)
        : "";

    /// <summary>A 24-hour time on the 12-hour clock.</summary>
    public static string AmPm(string? c24HrTime) =>
        c24HrTime is null or "" || Secs(c24HrTime) > SecondsPerDay ? "" : ClockText(Secs(c24HrTime), true);

    /// <summary>The time from one time to another, across midnight if need be.</summary>
    public static string ElapTime(string? cStartTime, string? cEndTime)
    {
        var (start, end) = (Secs(cStartTime), Secs(cEndTime));
        return TString(end - start + (start > end ? SecondsPerDay : 0));
    }

    /// <summary>The seconds since midnight of a time; a part that is not two digits counts as 0.</summary>
    public static uint Secs(string? cTime)
    {
        int Part(int offset) =>
            offset + 2 <= SLen(cTime)
            && int.TryParse(
                __SubStr(cTime, offset + 1, 2),
                NumberStyles.Integer,
                CultureInfo.InvariantCulture,
                out var part
            )
                ? part
                : 0;
        return (uint)((Part(0) * 3600) + (Part(3) * 60) + Part(6));
    }

    /// <summary>The whole days in a number of seconds.</summary>
    public static int Days(double nSeconds) => (int)(nSeconds / SecondsPerDay);

    /// <summary>The hours between the local standard time and UTC.</summary>
    public static int GetTimeZoneDiff() => TimeZoneInfo.Local.BaseUtcOffset.Hours;

    /// <summary>The time since the system started, in tenths of a millisecond.</summary>
    public static uint GetTickCountLow() => (uint)Environment.TickCount * 10;

    private static string ClockText(uint seconds, bool twelveHours)
    {
        var hour = seconds / 3600 % 24;
        var suffix =
            !twelveHours ? ""
            : hour < 12 ? GetAMExt()
            : GetPMExt();
        var shownHour = twelveHours ? ((hour + 11) % 12) + 1 : hour;
        var separator = Chr(GetTimeSep());
        return FormattableString.Invariant(
            $"{shownHour:00}{separator}{seconds / 60 % 60:00}{separator}{seconds % 60:00}{suffix}"
        );
    }
}
