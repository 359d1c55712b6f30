namespace VoRuntime;

public readonly partial struct VoDate
{
    /// <summary>The date some days later.</summary>
    public static VoDate operator +(VoDate date, int days) => date.Add(days);

    /// <summary>The date some days later.</summary>
    public static VoDate operator +(VoDate date, uint days) => date.Add((double)days);

    /// <summary>The date some days later.</summary>
    public static VoDate operator +(VoDate date, long days) => date.Add((double)days);

    /// <summary>The date some days later.</summary>
    public static VoDate operator +(VoDate date, ulong days) => date.Add((double)days);

    /// <summary>The date some days later.</summary>
    public static VoDate operator +(VoDate date, double days) => date.Add(days);

    /// <summary>The date some time later.</summary>
    public static VoDate operator +(VoDate date, TimeSpan span) => date.Add(span);

    /// <summary>The date some days earlier.</summary>
    public static VoDate operator -(VoDate date, int days) => date.Subtract(days);

    /// <summary>The date some days earlier.</summary>
    public static VoDate operator -(VoDate date, uint days) => date.Subtract((double)days);

    /// <summary>The date some days earlier.</summary>
    public static VoDate operator -(VoDate date, long days) => date.Subtract((double)days);

    /// <summary>The date some days earlier.</summary>
    public static VoDate operator -(VoDate date, ulong days) => date.Subtract((double)days);

    /// <summary>The date some days earlier.</summary>
    public static VoDate operator -(VoDate date, double days) => date.Subtract(days);

    /// <summary>The date some time earlier.</summary>
    public static VoDate operator -(VoDate date, TimeSpan span) => date.Subtract(span);

    /// <summary>The date some days later.</summary>
    public static VoDate operator +(VoDate date, VoFloat days) => date + days.Value;

    /// <summary>The date some days earlier.</summary>
    public static VoDate operator -(VoDate date, VoFloat days) => date - days.Value;

    /// <summary>Whether the two are equal.</summary>
    public static bool operator ==(VoDate left, VoDate right) => left.Serial == right.Serial;

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(VoDate left, VoDate right) => left.Serial != right.Serial;

    /// <summary>Whether the left comes first.</summary>
    public static bool operator <(VoDate left, VoDate right) => left.Serial < right.Serial;

    /// <summary>Whether the left comes last.</summary>
    public static bool operator >(VoDate left, VoDate right) => left.Serial > right.Serial;

    /// <summary>Whether the left comes first or ties.</summary>
    public static bool operator <=(VoDate left, VoDate right) => left.Serial <= right.Serial;

    /// <summary>Whether the left comes last or ties.</summary>
    public static bool operator >=(VoDate left, VoDate right) => left.Serial >= right.Serial;

    /// <summary>The sum, as USUAL values.</summary>
    public static Usual operator +(VoDate left, Usual right) => (Usual)left + right;

    /// <summary>The sum, as USUAL values.</summary>
    public static Usual operator +(Usual left, VoDate right) => left + (Usual)right;

    /// <summary>The difference, as USUAL values.</summary>
    public static Usual operator -(VoDate left, Usual right) => (Usual)left - right;

    /// <summary>The difference, as USUAL values.</summary>
    public static Usual operator -(Usual left, VoDate right) => left - (Usual)right;

    /// <summary>Whether the two are equal, as DATE values.</summary>
    public static bool operator ==(VoDate left, Usual right) => left == (VoDate)right;

    /// <summary>Whether the two are equal, as DATE values.</summary>
    public static bool operator ==(Usual left, VoDate right) => (VoDate)left == right;

    /// <summary>Whether the two differ, as USUAL values.</summary>
    public static bool operator !=(VoDate left, Usual right) => Usual.InexactNotEquals((Usual)left, right);

    /// <summary>Whether the two differ, as USUAL values.</summary>
    public static bool operator !=(Usual left, VoDate right) => Usual.InexactNotEquals(left, (Usual)right);

    /// <summary>Whether the left comes first, as DATE values.</summary>
    public static bool operator <(VoDate left, Usual right) => left < (VoDate)right;

    /// <summary>Whether the left comes first, as DATE values.</summary>
    public static bool operator <(Usual left, VoDate right) => (VoDate)left < right;

    /// <summary>Whether the left comes last, as DATE values.</summary>
    public static bool operator >(VoDate left, Usual right) => left > (VoDate)right;

    /// <summary>Whether the left comes last, as DATE values.</summary>
    public static bool operator >(Usual left, VoDate right) => (VoDate)left > right;

    /// <summary>Whether the left comes first or ties, as DATE values.</summary>
    public static bool operator <=(VoDate left, Usual right) => left <= (VoDate)right;

    /// <summary>Whether the left comes first or ties, as DATE values.</summary>
    public static bool operator <=(Usual left, VoDate right) => (VoDate)left <= right;

    /// <summary>Whether the left comes last or ties, as DATE values.</summary>
    public static bool operator >=(VoDate left, Usual right) => left >= (VoDate)right;

    /// <summary>Whether the left comes last or ties, as DATE values.</summary>
    public static bool operator >=(Usual left, VoDate right) => (VoDate)left >= right;
}
