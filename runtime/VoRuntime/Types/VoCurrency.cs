using System.Globalization;

namespace VoRuntime;

/// <summary>X#'s CURRENCY: a decimal kept to four places.</summary>
public readonly partial struct VoCurrency
    : ICurrency, IEquatable<VoCurrency>, IComparable<VoCurrency>, IComparable, IFormattable
{
    /// <summary>An amount, rounded half to even.</summary>
    public VoCurrency(decimal value) => Value = Math.Round(value, 4);

    /// <summary>An amount, rounded half to even.</summary>
    public VoCurrency(double value) : this((decimal)value) { }

    /// <summary>An amount, rounded half to even.</summary>
    public VoCurrency(IFloat value) : this(value.Value) { }

    /// <summary>A copy of another amount.</summary>
    public VoCurrency(ICurrency value) => Value = value.Value;

    /// <inheritdoc/>
    public decimal Value { get; }

    // The value that integer conversions start from: /vo11 rounds half to even.
    private decimal ForInteger => RuntimeState.CompilerOptionVO11 ? Math.Round(Value) : Value;

    /// <summary>The amount itself.</summary>
    public static VoCurrency operator +(VoCurrency value) => value;

    /// <summary>The negated amount.</summary>
    public static VoCurrency operator -(VoCurrency value) => new(-value.Value);

    /// <summary>Adds one.</summary>
    public static VoCurrency operator ++(VoCurrency value) => new(value.Value + 1);

    /// <summary>Subtracts one.</summary>
    public static VoCurrency operator --(VoCurrency value) => new(value.Value - 1);

    /// <summary>Adds a USUAL that holds a number.</summary>
    public static VoCurrency operator +(VoCurrency left, Usual right) => left + Operand(right);

    /// <summary>Adds to a USUAL that holds a number.</summary>
    public static VoCurrency operator +(Usual left, VoCurrency right) => right + Operand(left);

    /// <summary>Subtracts a USUAL that holds a number.</summary>
    public static VoCurrency operator -(VoCurrency left, Usual right) => left - Operand(right);

    /// <summary>Subtracts from a USUAL that holds a number.</summary>
    public static VoCurrency operator -(Usual left, VoCurrency right) =>
        (left.IsCurrency ? Operand(left) : (VoCurrency)left) - right;

    /// <summary>The sum.</summary>
    public VoCurrency Add(VoCurrency rhs) => this + rhs;

    /// <summary>The difference.</summary>
    public VoCurrency Subtract(VoCurrency rhs) => this - rhs;

    /// <summary>The whole part, whatever /vo11 says.</summary>
    public int CastToInt() => (int)Value;

    /// <summary>The whole part, whatever /vo11 says.</summary>
    public long CastToInt64() => (long)Value;

    /// <inheritdoc/>
    public bool Equals(VoCurrency other) => Value == other.Value;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is VoCurrency other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Value.GetHashCode();

    /// <inheritdoc/>
    public int CompareTo(VoCurrency other) => Value.CompareTo(other.Value);

    /// <inheritdoc/>
    public int CompareTo(object? obj) => CompareTo(Operand(new Usual(obj)));

    /// <summary>The amount with four decimals.</summary>
    public override string ToString() => ToString("0.0000", CultureInfo.CurrentCulture);

    /// <summary>The amount in a .NET format.</summary>
    public string ToString(string? format) => ToString(format, CultureInfo.CurrentCulture);

    /// <inheritdoc/>
    public string ToString(string? format, IFormatProvider? formatProvider) => Value.ToString(format, formatProvider);

    private static VoCurrency Operand(Usual value) =>
        value.IsNumeric
            ? new VoCurrency((decimal)value)
            : throw Error.ArgumentError(nameof(VoCurrency), nameof(value), UsualErrors.NotNumeric);
}
