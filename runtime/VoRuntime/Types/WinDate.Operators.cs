namespace VoRuntime;

public readonly partial struct WinDate
{
    /// <summary>The date some days later.</summary>
    public static WinDate operator +(WinDate date, int days) => date.Value.Add(days);

    /// <summary>The date some days later.</summary>
    public static WinDate operator +(WinDate date, uint days) => date.Value.Add((double)days);

    /// <summary>The date some days later.</summary>
    public static WinDate operator +(WinDate date, long days) => date.Value.Add((double)days);

    /// <summary>The date some days later.</summary>
    public static WinDate operator +(WinDate date, ulong days) => date.Value.Add((double)days);

    /// <summary>The date some days later.</summary>
    public static WinDate operator +(WinDate date, double days) => date.Value.Add(days);

    /// <summary>The date some time later.</summary>
    public static WinDate operator +(WinDate date, TimeSpan span) => date.Value.Add(span);

    /// <summary>The date some days earlier.</summary>
    public static WinDate operator -(WinDate date, int days) => date.Value.Subtract(days);

    /// <summary>The date some days earlier.</summary>
    public static WinDate operator -(WinDate date, uint days) => date.Value.Subtract((double)days);

    /// <summary>The date some days earlier.</summary>
    public static WinDate operator -(WinDate date, long days) => date.Value.Subtract((double)days);

    /// <summary>The date some days earlier.</summary>
    public static WinDate operator -(WinDate date, ulong days) => date.Value.Subtract((double)days);

    /// <summary>The date some days earlier.</summary>
    public static WinDate operator -(WinDate date, double days) => date.Value.Subtract(days);

    /// <summary>The date some time earlier.</summary>
    public static WinDate operator -(WinDate date, TimeSpan span) => date.Value.Subtract(span);

    /// <summary>Whether the two are equal.</summary>
    public static bool operator ==(WinDate left, WinDate right) => left.JulianValue == right.JulianValue;

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(WinDate left, WinDate right) => left.JulianValue != right.JulianValue;

    /// <summary>Whether the two are equal.</summary>
    public static bool operator ==(WinDate left, VoDate right) => left.Value == right;

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(WinDate left, VoDate right) => left.Value != right;

    /// <summary>Whether the two are equal.</summary>
    public static bool operator ==(VoDate left, WinDate right) => left == right.Value;

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(VoDate left, WinDate right) => left != right.Value;
}
