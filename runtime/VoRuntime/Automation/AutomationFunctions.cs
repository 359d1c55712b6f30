namespace VoRuntime;

// The setting of automation servers.
public static partial class VoFunctions
{
    private static bool oleDateTimeAsDate;

    /// <summary>Whether new automation objects give dates as DATE values, not as <see cref="OleDateTime"/>.</summary>
    public static bool OleDateTimeAsDate() => oleDateTimeAsDate;

    /// <summary>Changes that setting, and returns the old one.</summary>
    public static bool OleDateTimeAsDate(bool lSet)
    {
        var previous = oleDateTimeAsDate;
        oleDateTimeAsDate = lSet;
        return previous;
    }
}
