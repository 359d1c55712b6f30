using System.Diagnostics;
using System.Globalization;

namespace VoRuntime;

/// <summary>
/// X#'s FLOAT: a double that carries the width and decimals to show it with, and compares within the tolerance of
/// SetFloatDelta.
/// </summary>
[DebuggerDisplay("{Value}")]
public readonly partial struct VoFloat : IFloat, IEquatable<VoFloat>, IComparable<VoFloat>, IComparable, IFormattable
{
    private readonly short _digits;
    private readonly short _decimals;

    /// <summary>A number shown with the default width and decimals.</summary>
    public VoFloat(double value) : this(value, 0, -1) { }

    /// <summary>A number shown with the given decimals.</summary>
    public VoFloat(double value, int decimals) : this(value, 0, decimals) { }

    /// <summary>A number shown with the given decimals.</summary>
    public VoFloat(double value, uint decimals) : this(value, 0, (int)decimals) { }

    /// <summary>A number shown with the given width and decimals.</summary>
    public VoFloat(double value, uint digits, uint decimals) : this(value, (int)digits, (int)decimals) { }

    /// <summary>A number shown with the given width and decimals.</summary>
    public VoFloat(double value, int digits, int decimals)
    {
        Value = value;
        _digits = (short)digits;
        _decimals = (short)decimals;
    }

    /// <summary>A copy of another FLOAT.</summary>
    public VoFloat(IFloat value) : this(value.Value, value.Digits, value.Decimals) { }

    /// <inheritdoc/>
    public double Value { get; }

    /// <inheritdoc/>
    public int Digits => _digits;

    /// <inheritdoc/>
    public int Decimals => _decimals;

    // The value that integer conversions start from: /vo11 rounds half to even.
    private double ForInteger => RuntimeState.CompilerOptionVO11 ? Math.Round(Value) : Value;

    /// <summary>Equality within the tolerance.</summary>
    public static bool operator ==(VoFloat left, VoFloat right) => AreEqual(left.Value, right.Value);

    /// <summary>Inequality beyond the tolerance.</summary>
    public static bool operator !=(VoFloat left, VoFloat right) => !AreEqual(left.Value, right.Value);

    /// <summary>Whether the left number is smaller by more than the tolerance.</summary>
    public static bool operator <(VoFloat left, VoFloat right) => left.Value - right.Value < -RuntimeState.FloatDelta;

    /// <summary>Whether the left number is larger by more than the tolerance.</summary>
    public static bool operator >(VoFloat left, VoFloat right) => left.Value - right.Value > RuntimeState.FloatDelta;

    /// <summary>Smaller, or equal within the tolerance.</summary>
    public static bool operator <=(VoFloat left, VoFloat right) => left < right || left == right;

    /// <summary>Larger, or equal within the tolerance.</summary>
    public static bool operator >=(VoFloat left, VoFloat right) => left > right || left == right;

    /// <summary>The number itself.</summary>
    public static VoFloat operator +(VoFloat value) => value;

    /// <summary>The negated number.</summary>
    public static VoFloat operator -(VoFloat value) => new(-value.Value, value.Digits, value.Decimals);

    /// <summary>Adds one.</summary>
    public static VoFloat operator ++(VoFloat value) => new(value.Value + 1, value.Digits, value.Decimals);

    /// <summary>Subtracts one.</summary>
    public static VoFloat operator --(VoFloat value) => new(value.Value - 1, value.Digits, value.Decimals);

    /// <summary>The sum, with the larger count of decimals.</summary>
    public static VoFloat operator +(VoFloat left, VoFloat right) => left.Add(right);

    /// <summary>The difference, with the larger count of decimals.</summary>
    public static VoFloat operator -(VoFloat left, VoFloat right) => left.Subtract(right);

    /// <summary>The product, with the decimals of both.</summary>
    public static VoFloat operator *(VoFloat left, VoFloat right) =>
        new(left.Value * right.Value, left.Decimals + right.Decimals);

    /// <summary>The quotient, with the decimals of SetDecimal. Division by zero throws.</summary>
    public static VoFloat operator /(VoFloat left, VoFloat right)
    {
        double quotient = left.Value / right.Value;
        return double.IsNaN(quotient) || double.IsInfinity(quotient)
            ? throw new DivideByZeroException()
            : new VoFloat(quotient, RuntimeState.Decimals);
    }

    /// <summary>The remainder, with the decimals of SetDecimal.</summary>
    public static VoFloat operator %(VoFloat left, VoFloat right) =>
        new(left.Value % right.Value, RuntimeState.Decimals);

    /// <summary>The sum, with the larger count of decimals.</summary>
    public VoFloat Add(VoFloat other) => new(Value + other.Value, Math.Max(Decimals, other.Decimals));

    /// <summary>The difference, with the larger count of decimals.</summary>
    public VoFloat Subtract(VoFloat other) => new(Value - other.Value, Math.Max(Decimals, other.Decimals));

    /// <summary>The whole part, whatever /vo11 says.</summary>
    public int CastToInt() => checked((int)Value);

    /// <summary>The whole part, whatever /vo11 says.</summary>
    public long CastToInt64() => checked((long)Value);

    /// <inheritdoc/>
    public bool Equals(VoFloat other) => this == other;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is VoFloat other && this == other;

    /// <inheritdoc/>
    public override int GetHashCode() => Value.GetHashCode();

    /// <summary>Compares exactly, without the tolerance.</summary>
    public int CompareTo(VoFloat other) => Value.CompareTo(other.Value);

    /// <inheritdoc/>
    public int CompareTo(object? obj) => CompareTo((VoFloat)new Usual(obj));

    /// <summary>The number as Str shows it.</summary>
    public override string ToString() => VoFunctions.Str3(this, (uint)Digits, (uint)Decimals);

    /// <summary>The number in a .NET format.</summary>
    public string ToString(string? format) => Value.ToString(format, CultureInfo.CurrentCulture);

    /// <inheritdoc/>
    public string ToString(string? format, IFormatProvider? formatProvider) => Value.ToString(format, formatProvider);

    internal static bool AreEqual(double left, double right) =>
        left.Equals(right) || Math.Abs(left - right) < RuntimeState.FloatDelta;
}
