namespace VoRuntime;

public readonly partial struct VoCurrency
{
    /// <summary>The sum, rounded to four places.</summary>
    public static VoCurrency operator +(VoCurrency left, VoCurrency right) => new(left.Value + right.Value);

    /// <summary>The difference, rounded to four places.</summary>
    public static VoCurrency operator -(VoCurrency left, VoCurrency right) => new(left.Value - right.Value);

    /// <summary>The product, rounded to four places.</summary>
    public static VoCurrency operator *(VoCurrency left, VoCurrency right) => new(left.Value * right.Value);

    /// <summary>The quotient, rounded to four places.</summary>
    public static VoCurrency operator /(VoCurrency left, VoCurrency right) => new(left.Value / right.Value);

    /// <summary>The remainder, rounded to four places.</summary>
    public static VoCurrency operator %(VoCurrency left, VoCurrency right) => new(left.Value % right.Value);

    /// <summary>Whether the two are equal.</summary>
    public static bool operator ==(VoCurrency left, VoCurrency right) => left.Value == right.Value;

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(VoCurrency left, VoCurrency right) => left.Value != right.Value;

    /// <summary>Whether the left comes first.</summary>
    public static bool operator <(VoCurrency left, VoCurrency right) => left.Value < right.Value;

    /// <summary>Whether the left comes last.</summary>
    public static bool operator >(VoCurrency left, VoCurrency right) => left.Value > right.Value;

    /// <summary>Whether the left comes first or ties.</summary>
    public static bool operator <=(VoCurrency left, VoCurrency right) => left.Value <= right.Value;

    /// <summary>Whether the left comes last or ties.</summary>
    public static bool operator >=(VoCurrency left, VoCurrency right) => left.Value >= right.Value;

    /// <summary>The sum, as CURRENCY values.</summary>
    public static VoCurrency operator +(VoCurrency left, int right) => left + (VoCurrency)right;

    /// <summary>The sum, as CURRENCY values.</summary>
    public static VoCurrency operator +(int left, VoCurrency right) => (VoCurrency)left + right;

    /// <summary>The sum, as CURRENCY values.</summary>
    public static VoCurrency operator +(VoCurrency left, double right) => left + (VoCurrency)right;

    /// <summary>The sum, as CURRENCY values.</summary>
    public static VoCurrency operator +(double left, VoCurrency right) => (VoCurrency)left + right;

    /// <summary>The sum, as CURRENCY values.</summary>
    public static VoCurrency operator +(VoCurrency left, decimal right) => left + (VoCurrency)right;

    /// <summary>The sum, as CURRENCY values.</summary>
    public static VoCurrency operator +(decimal left, VoCurrency right) => (VoCurrency)left + right;

    /// <summary>The difference, as CURRENCY values.</summary>
    public static VoCurrency operator -(VoCurrency left, int right) => left - (VoCurrency)right;

    /// <summary>The difference, as CURRENCY values.</summary>
    public static VoCurrency operator -(int left, VoCurrency right) => (VoCurrency)left - right;

    /// <summary>The difference, as CURRENCY values.</summary>
    public static VoCurrency operator -(VoCurrency left, double right) => left - (VoCurrency)right;

    /// <summary>The difference, as CURRENCY values.</summary>
    public static VoCurrency operator -(double left, VoCurrency right) => (VoCurrency)left - right;

    /// <summary>The difference, as CURRENCY values.</summary>
    public static VoCurrency operator -(VoCurrency left, decimal right) => left - (VoCurrency)right;

    /// <summary>The difference, as CURRENCY values.</summary>
    public static VoCurrency operator -(decimal left, VoCurrency right) => (VoCurrency)left - right;
}
