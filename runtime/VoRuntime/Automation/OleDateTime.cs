using System.Globalization;

namespace VoRuntime;

/// <summary>A date with a time of day, as automation servers have them.</summary>
public class OleDateTime
{
    /// <summary>The empty date.</summary>
    public OleDateTime() { }

    /// <summary>A given moment.</summary>
    public OleDateTime(DateTime val) => DateTime = val;

    /// <summary>A DATE, a number of days as COM counts them, or the text of a time today.</summary>
    public OleDateTime(Usual uDate) =>
        DateTime =
            uDate.IsNumeric ? DateTime.FromOADate(uDate)
            : uDate.IsDate || uDate.IsDateTime ? (DateTime)uDate
            : uDate.IsString ? DateTime.Parse((string)uDate, CultureInfo.CurrentCulture)
            : default;

    /// <summary>The moment.</summary>
    public DateTime DateTime { get; set; }

    /// <summary>The day.</summary>
    public VoDate DateVal
    {
        get => new(DateTime);
        set => DateTime = value.Value.Date + DateTime.TimeOfDay;
    }

    /// <summary>The time of day, as HH:MM:SS.</summary>
    public string TimeString
    {
        get => DateTime.ToString("HH:mm:ss", CultureInfo.InvariantCulture);
        set => DateTime = DateTime.Date + DateTime.Parse(value, CultureInfo.CurrentCulture).TimeOfDay;
    }

    /// <summary>The time of day, as a fraction of the day.</summary>
    public VoFloat TimeVal
    {
        get => DateTime.TimeOfDay.TotalDays;
        set => DateTime = DateTime.Date + DateTime.FromOADate(value.Value).TimeOfDay;
    }

    /// <summary>The moment.</summary>
    public static implicit operator DateTime(OleDateTime oDt) => oDt.DateTime;

    /// <summary>Wraps a moment.</summary>
    public static implicit operator OleDateTime(DateTime oDt) => new(oDt);

    /// <summary>The number of days since 30 December 1899.</summary>
    public double AsReal8() => DateTime.ToOADate();

    /// <inheritdoc cref="ToString()"/>
    public string AsString() => ToString(CultureInfo.CurrentCulture);

    /// <summary>The moment as the current culture writes it.</summary>
    public override string ToString() => ToString(CultureInfo.CurrentCulture);

    /// <summary>The moment as a culture writes it.</summary>
    public virtual string ToString(IFormatProvider? provider) => DateTime.ToString(provider);

    /// <summary>The moment in a .NET format.</summary>
    public virtual string ToString(string? s, IFormatProvider? fp) => DateTime.ToString(s, fp);
}
