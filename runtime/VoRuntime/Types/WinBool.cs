namespace VoRuntime;

/// <summary>A LOGIC inside a VOSTRUCT or UNION: four bytes, like the Win32 BOOL.</summary>
public readonly partial struct WinBool : IEquatable<WinBool>
{
    private readonly int _value;

    /// <summary>Stores TRUE as 1 and FALSE as 0.</summary>
    public WinBool(bool value) => _value = value ? 1 : 0;

    /// <summary>Whether the stored number is not zero.</summary>
    public bool Value => _value != 0;

    /// <summary>Stores a LOGIC.</summary>
    public static implicit operator WinBool(bool value) => new(value);

    /// <summary>Stores the LOGIC that a USUAL holds.</summary>
    public static implicit operator WinBool(Usual value) => new((bool)value);

    /// <summary>The LOGIC stored.</summary>
    public static implicit operator bool(WinBool value) => value.Value;

    /// <summary>The LOGIC stored.</summary>
    public static implicit operator Usual(WinBool value) => value.Value;

    /// <summary>Logical NOT.</summary>
    public static bool operator !(WinBool value) => !value.Value;

    /// <summary>Whether both hold exactly 1.</summary>
    public static WinBool operator &(WinBool left, WinBool right) => new(left._value == 1 && right._value == 1);

    /// <summary>Whether either holds exactly 1.</summary>
    public static WinBool operator |(WinBool left, WinBool right) => new(left._value == 1 || right._value == 1);

    /// <summary>Whether this holds exactly 1.</summary>
    public static bool operator true(WinBool value) => value._value == 1;

    /// <summary>Whether this holds 0.</summary>
    public static bool operator false(WinBool value) => value._value == 0;

    /// <summary>Whether the stored numbers are the same.</summary>
    public static bool operator ==(WinBool left, WinBool right) => left.Equals(right);

    /// <summary>Whether the stored numbers differ.</summary>
    public static bool operator !=(WinBool left, WinBool right) => !left.Equals(right);

    /// <summary>Compares as LOGIC values.</summary>
    public static bool operator ==(WinBool left, bool right) => left.Value == right;

    /// <summary>Compares as LOGIC values.</summary>
    public static bool operator !=(WinBool left, bool right) => left.Value != right;

    /// <summary>Compares as LOGIC values.</summary>
    public static bool operator ==(bool left, WinBool right) => left == right.Value;

    /// <summary>Compares as LOGIC values.</summary>
    public static bool operator !=(bool left, WinBool right) => left != right.Value;

    /// <inheritdoc/>
    public bool Equals(WinBool other) => _value == other._value;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is WinBool other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => _value;

    /// <inheritdoc/>
    public override string ToString() => Value ? "TRUE" : "FALSE";
}
