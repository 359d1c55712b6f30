using System.Globalization;

namespace VoRuntime;

/// <summary>X#'s DATE: a day without a time. The default value is NULL_DATE, which sorts before every other.</summary>
public readonly partial struct VoDate : IDate, IEquatable<VoDate>, IComparable<VoDate>, IComparable, IFormattable
{
    /// <summary>The Julian day number of 1 January 1901, the first that converts to a date.</summary>
    public const uint CLIPPER_MIN_DATE = FirstJulian;

    /// <summary>The Julian day number of 31 December 7900, the last that converts to a date.</summary>
    public const uint CLIPPER_MAX_DATE = LastJulian;

    private const int LastSerial = 3_652_059;
    private const int JulianOffset = 1_721_425;
    private const int FirstJulian = 2_415_386; // 1901-01-01
    private const int LastJulian = 4_606_840; // 7900-12-31

    /// <summary>The day of a date and time; <see cref="DateTime.MinValue"/> gives NULL_DATE.</summary>
    public VoDate(DateTime value) => Serial = value.Ticks == 0 ? 0 : (int)(value.Ticks / TimeSpan.TicksPerDay) + 1;

    /// <summary>The day of a tick count.</summary>
    public VoDate(long ticks) : this(new DateTime(ticks)) { }

    /// <summary>A copy of another date.</summary>
    public VoDate(IDate value) : this(value.Year, value.Month, value.Day) { }

    /// <summary>Reads a date in the current date format.</summary>
    public VoDate(string text) => this = VoFunctions.CToD(text);

    /// <summary>Reads a date in the given format.</summary>
    public VoDate(string text, string format) => this = VoFunctions.CToD(text, format);

    /// <summary>The given day, or NULL_DATE if there is no such day.</summary>
    public VoDate(uint year, uint month, uint day) : this((int)year, (int)month, (int)day) { }

    /// <summary>The given day, or NULL_DATE if there is no such day.</summary>
    public VoDate(int year, int month, int day)
    {
        if (year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month))
        {
            Serial = (int)(new DateTime(year, month, day).Ticks / TimeSpan.TicksPerDay) + 1;
        }
    }

    /// <inheritdoc/>
    public DateTime Value => new(DayNumber * TimeSpan.TicksPerDay);

    /// <inheritdoc/>
    public bool IsEmpty => Serial == 0;

    /// <inheritdoc/>
    public int Year => IsEmpty ? 0 : Value.Year;

    /// <inheritdoc/>
    public int Month => IsEmpty ? 0 : Value.Month;

    /// <inheritdoc/>
    public int Day => IsEmpty ? 0 : Value.Day;

    /// <summary>Counts days from 1 on 0001-01-01; 0 is NULL_DATE.</summary>
    internal int Serial { get; private init; }

    // In arithmetic NULL_DATE stands for 0001-01-01.
    private int DayNumber => IsEmpty ? 0 : Serial - 1;

    /// <summary>The day of a date and time.</summary>
    public static implicit operator VoDate(DateTime value) => new(value);

    /// <summary>Midnight on that day.</summary>
    public static implicit operator DateTime(VoDate value) => value.Value;

    /// <summary>The Julian day number; 0 for NULL_DATE.</summary>
    public static explicit operator int(VoDate value) => value.IsEmpty ? 0 : value.Serial + JulianOffset;

    /// <summary>The Julian day number; 0 for NULL_DATE.</summary>
    public static explicit operator uint(VoDate value) => (uint)(int)value;

    /// <summary>The date with a Julian day number; NULL_DATE outside the years 1901 to 7900.</summary>
    public static explicit operator VoDate(int julian) =>
        julian is >= FirstJulian and <= LastJulian ? FromSerial(julian - JulianOffset) : default;

    /// <summary>The date with a Julian day number; NULL_DATE outside the years 1901 to 7900.</summary>
    public static explicit operator VoDate(uint julian) => (VoDate)(int)julian;

    /// <summary>The next day.</summary>
    public static VoDate operator ++(VoDate date) => date.Add(1);

    /// <summary>The day before.</summary>
    public static VoDate operator --(VoDate date) => date.Add(-1);

    /// <summary>The days between two dates.</summary>
    public static int operator -(VoDate left, VoDate right) => left.Subtract(right);

    /// <summary>NULL_DATE.</summary>
    public static VoDate NullDate() => default;

    /// <summary>The date some days later.</summary>
    public VoDate Add(int days) =>
        (long)DayNumber + days is > 0 and < LastSerial ? FromSerial(DayNumber + days + 1) : Add((double)days);

    /// <summary>The date some days later.</summary>
    public VoDate Add(double days) => new(Value.AddDays(days));

    /// <summary>The date some time later.</summary>
    public VoDate Add(TimeSpan span) => new(Value.Add(span));

    /// <summary>The date some days earlier.</summary>
    public VoDate Subtract(int days) => Add(-days);

    /// <summary>The date some days earlier.</summary>
    public VoDate Subtract(double days) => Add(-days);

    /// <summary>The date some time earlier.</summary>
    public VoDate Subtract(TimeSpan span) => Add(-span);

    /// <summary>The date some days later.</summary>
    public VoDate Add(uint days) => Add((double)days);

    /// <summary>The date some days later.</summary>
    public VoDate Add(long days) => Add((double)days);

    /// <summary>The date some days later.</summary>
    public VoDate Add(ulong days) => Add((double)days);

    /// <summary>The date some days earlier.</summary>
    public VoDate Subtract(uint days) => Subtract((double)days);

    /// <summary>The date some days earlier.</summary>
    public VoDate Subtract(long days) => Subtract((double)days);

    /// <summary>The date some days earlier.</summary>
    public VoDate Subtract(ulong days) => Subtract((double)days);

    /// <summary>The day of a date and time.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "Programs call it so.")]
    public VoDate FromDateTime(DateTime dtvalue) => new(dtvalue);

    /// <summary>The days since another date.</summary>
    public int Subtract(VoDate other) => DayNumber - other.DayNumber;

    /// <summary>Midnight on this day.</summary>
    public DateTime ToDateTime() => Value;

    /// <inheritdoc/>
    public bool Equals(VoDate other) => Serial == other.Serial;

    /// <inheritdoc/>
    public override bool Equals(object? obj) =>
        obj is VoDate other ? Equals(other) : obj is DateTime time && Equals(new VoDate(time));

    /// <inheritdoc/>
    public override int GetHashCode() => Serial;

    /// <inheritdoc/>
    public int CompareTo(VoDate other) => Serial.CompareTo(other.Serial);

    /// <inheritdoc/>
    public int CompareTo(object? obj) => CompareTo((VoDate)new Usual(obj));

    /// <summary>The date in the current date format.</summary>
    public override string ToString() => VoFunctions.DToC(this);

    /// <summary>The date in a .NET format.</summary>
    public string ToString(string? format) =>
        IsEmpty ? VoFunctions.DToC(this) : Value.ToString(format, CultureInfo.CurrentCulture);

    /// <summary>The date and midnight in a culture's format.</summary>
    public string ToString(IFormatProvider? provider) =>
        IsEmpty ? VoFunctions.DToC(this) : Value.ToString(provider);

    /// <inheritdoc/>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        IsEmpty || format is null ? VoFunctions.DToC(this) : Value.ToString(format, formatProvider);

    internal static VoDate FromSerial(int serial) => new() { Serial = serial };
}
