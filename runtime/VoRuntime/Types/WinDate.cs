namespace VoRuntime;

/// <summary>A DATE inside a VOSTRUCT or UNION: four bytes that hold the Julian day number.</summary>
public readonly partial struct WinDate : IEquatable<WinDate>
{
    /// <summary>Stores a date.</summary>
    public WinDate(VoDate value) => JulianValue = (int)value;

    /// <summary>The Julian day number; 0 for NULL_DATE.</summary>
    public int JulianValue { get; }

    /// <summary>The date stored.</summary>
    public VoDate Value => (VoDate)JulianValue;

    /// <summary>Stores a date.</summary>
    public static implicit operator WinDate(VoDate value) => new(value);

    /// <summary>Stores the date that a USUAL holds.</summary>
    public static implicit operator WinDate(Usual value) => new((VoDate)value);

    /// <summary>The date stored.</summary>
    public static implicit operator VoDate(WinDate value) => value.Value;

    /// <summary>The date stored.</summary>
    public static implicit operator Usual(WinDate value) => value.Value;

    /// <summary>The Julian day number.</summary>
    public static implicit operator int(WinDate value) => value.JulianValue;

    /// <summary>The Julian day number.</summary>
    public static implicit operator uint(WinDate value) => (uint)value.Value;

    /// <summary>The next day.</summary>
    public static WinDate operator ++(WinDate date) => date.Value.Add(1);

    /// <summary>The day before.</summary>
    public static WinDate operator --(WinDate date) => date.Value.Add(-1);

    /// <summary>The days between two dates.</summary>
    public static int operator -(WinDate left, WinDate right) => left.Value - right.Value;

    /// <summary>The date some days later.</summary>
    public static WinDate operator +(WinDate date, Usual days) => (VoDate)(date.Value + days);

    /// <summary>The date some days earlier, or the days since another date.</summary>
    public static Usual operator -(WinDate date, Usual other) => date.Value - other;

    /// <inheritdoc/>
    public bool Equals(WinDate other) => JulianValue == other.JulianValue;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is WinDate other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => JulianValue;

    /// <inheritdoc/>
    public override string ToString() => VoFunctions.DToC(Value);
}
