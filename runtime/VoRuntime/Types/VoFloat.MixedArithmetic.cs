namespace VoRuntime;

// C# finds mixed operands ambiguous, because each converts to the other. These overloads choose as X# does.
public readonly partial struct VoFloat
{
    /// <summary>The sum, as FLOAT values.</summary>
    public static VoFloat operator +(VoFloat left, int right) => left + (VoFloat)right;

    /// <summary>The sum, as FLOAT values.</summary>
    public static VoFloat operator +(int left, VoFloat right) => (VoFloat)left + right;

    /// <summary>The sum, as FLOAT values.</summary>
    public static VoFloat operator +(VoFloat left, uint right) => left + (VoFloat)right;

    /// <summary>The sum, as FLOAT values.</summary>
    public static VoFloat operator +(uint left, VoFloat right) => (VoFloat)left + right;

    /// <summary>The sum, as FLOAT values.</summary>
    public static VoFloat operator +(VoFloat left, long right) => left + (VoFloat)right;

    /// <summary>The sum, as FLOAT values.</summary>
    public static VoFloat operator +(long left, VoFloat right) => (VoFloat)left + right;

    /// <summary>The sum, as FLOAT values.</summary>
    public static VoFloat operator +(VoFloat left, double right) => left + (VoFloat)right;

    /// <summary>The sum, as FLOAT values.</summary>
    public static VoFloat operator +(double left, VoFloat right) => (VoFloat)left + right;

    /// <summary>The sum, as FLOAT values.</summary>
    public static VoFloat operator +(VoFloat left, decimal right) => left + (VoFloat)right;

    /// <summary>The sum, as FLOAT values.</summary>
    public static VoFloat operator +(decimal left, VoFloat right) => (VoFloat)left + right;

    /// <summary>The sum, as USUAL values.</summary>
    public static Usual operator +(VoFloat left, Usual right) => (Usual)left + right;

    /// <summary>The sum, as USUAL values.</summary>
    public static Usual operator +(Usual left, VoFloat right) => left + (Usual)right;

    /// <summary>The difference, as FLOAT values.</summary>
    public static VoFloat operator -(VoFloat left, int right) => left - (VoFloat)right;

    /// <summary>The difference, as FLOAT values.</summary>
    public static VoFloat operator -(int left, VoFloat right) => (VoFloat)left - right;

    /// <summary>The difference, as FLOAT values.</summary>
    public static VoFloat operator -(VoFloat left, uint right) => left - (VoFloat)right;

    /// <summary>The difference, as FLOAT values.</summary>
    public static VoFloat operator -(uint left, VoFloat right) => (VoFloat)left - right;

    /// <summary>The difference, as FLOAT values.</summary>
    public static VoFloat operator -(VoFloat left, long right) => left - (VoFloat)right;

    /// <summary>The difference, as FLOAT values.</summary>
    public static VoFloat operator -(long left, VoFloat right) => (VoFloat)left - right;

    /// <summary>The difference, as FLOAT values.</summary>
    public static VoFloat operator -(VoFloat left, double right) => left - (VoFloat)right;

    /// <summary>The difference, as FLOAT values.</summary>
    public static VoFloat operator -(double left, VoFloat right) => (VoFloat)left - right;

    /// <summary>The difference, as FLOAT values.</summary>
    public static VoFloat operator -(VoFloat left, decimal right) => left - (VoFloat)right;

    /// <summary>The difference, as FLOAT values.</summary>
    public static VoFloat operator -(decimal left, VoFloat right) => (VoFloat)left - right;

    /// <summary>The difference, as USUAL values.</summary>
    public static Usual operator -(VoFloat left, Usual right) => (Usual)left - right;

    /// <summary>The difference, as USUAL values.</summary>
    public static Usual operator -(Usual left, VoFloat right) => left - (Usual)right;

    /// <summary>The product, as FLOAT values.</summary>
    public static VoFloat operator *(VoFloat left, int right) => left * (VoFloat)right;

    /// <summary>The product, as FLOAT values.</summary>
    public static VoFloat operator *(int left, VoFloat right) => (VoFloat)left * right;

    /// <summary>The product, as FLOAT values.</summary>
    public static VoFloat operator *(VoFloat left, uint right) => left * (VoFloat)right;

    /// <summary>The product, as FLOAT values.</summary>
    public static VoFloat operator *(uint left, VoFloat right) => (VoFloat)left * right;

    /// <summary>The product, as FLOAT values.</summary>
    public static VoFloat operator *(VoFloat left, long right) => left * (VoFloat)right;

    /// <summary>The product, as FLOAT values.</summary>
    public static VoFloat operator *(long left, VoFloat right) => (VoFloat)left * right;

    /// <summary>The product, as FLOAT values.</summary>
    public static VoFloat operator *(VoFloat left, double right) => left * (VoFloat)right;

    /// <summary>The product, as FLOAT values.</summary>
    public static VoFloat operator *(double left, VoFloat right) => (VoFloat)left * right;

    /// <summary>The product, as FLOAT values.</summary>
    public static VoFloat operator *(VoFloat left, decimal right) => left * (VoFloat)right;

    /// <summary>The product, as FLOAT values.</summary>
    public static VoFloat operator *(decimal left, VoFloat right) => (VoFloat)left * right;

    /// <summary>The product, as FLOAT values.</summary>
    public static VoFloat operator *(VoFloat left, Usual right) => left * (VoFloat)right;

    /// <summary>The product, as FLOAT values.</summary>
    public static VoFloat operator *(Usual left, VoFloat right) => (VoFloat)left * right;

    /// <summary>The quotient, as FLOAT values.</summary>
    public static VoFloat operator /(VoFloat left, int right) => left / (VoFloat)right;

    /// <summary>The quotient, as FLOAT values.</summary>
    public static VoFloat operator /(int left, VoFloat right) => (VoFloat)left / right;

    /// <summary>The quotient, as FLOAT values.</summary>
    public static VoFloat operator /(VoFloat left, uint right) => left / (VoFloat)right;

    /// <summary>The quotient, as FLOAT values.</summary>
    public static VoFloat operator /(uint left, VoFloat right) => (VoFloat)left / right;

    /// <summary>The quotient, as FLOAT values.</summary>
    public static VoFloat operator /(VoFloat left, long right) => left / (VoFloat)right;

    /// <summary>The quotient, as FLOAT values.</summary>
    public static VoFloat operator /(long left, VoFloat right) => (VoFloat)left / right;

    /// <summary>The quotient, as FLOAT values.</summary>
    public static VoFloat operator /(VoFloat left, double right) => left / (VoFloat)right;

    /// <summary>The quotient, as FLOAT values.</summary>
    public static VoFloat operator /(double left, VoFloat right) => (VoFloat)left / right;

    /// <summary>The quotient, as FLOAT values.</summary>
    public static VoFloat operator /(VoFloat left, decimal right) => left / (VoFloat)right;

    /// <summary>The quotient, as FLOAT values.</summary>
    public static VoFloat operator /(decimal left, VoFloat right) => (VoFloat)left / right;

    /// <summary>The quotient, as FLOAT values.</summary>
    public static VoFloat operator /(VoFloat left, Usual right) => left / (VoFloat)right;

    /// <summary>The quotient, as FLOAT values.</summary>
    public static VoFloat operator /(Usual left, VoFloat right) => (VoFloat)left / right;

    /// <summary>The remainder, as FLOAT values.</summary>
    public static VoFloat operator %(VoFloat left, int right) => left % (VoFloat)right;

    /// <summary>The remainder, as FLOAT values.</summary>
    public static VoFloat operator %(int left, VoFloat right) => (VoFloat)left % right;

    /// <summary>The remainder, as FLOAT values.</summary>
    public static VoFloat operator %(VoFloat left, uint right) => left % (VoFloat)right;

    /// <summary>The remainder, as FLOAT values.</summary>
    public static VoFloat operator %(uint left, VoFloat right) => (VoFloat)left % right;

    /// <summary>The remainder, as FLOAT values.</summary>
    public static VoFloat operator %(VoFloat left, long right) => left % (VoFloat)right;

    /// <summary>The remainder, as FLOAT values.</summary>
    public static VoFloat operator %(long left, VoFloat right) => (VoFloat)left % right;

    /// <summary>The remainder, as FLOAT values.</summary>
    public static VoFloat operator %(VoFloat left, double right) => left % (VoFloat)right;

    /// <summary>The remainder, as FLOAT values.</summary>
    public static VoFloat operator %(double left, VoFloat right) => (VoFloat)left % right;

    /// <summary>The remainder, as FLOAT values.</summary>
    public static VoFloat operator %(VoFloat left, decimal right) => left % (VoFloat)right;

    /// <summary>The remainder, as FLOAT values.</summary>
    public static VoFloat operator %(decimal left, VoFloat right) => (VoFloat)left % right;

    /// <summary>The remainder, as FLOAT values.</summary>
    public static VoFloat operator %(VoFloat left, Usual right) => left % (VoFloat)right;

    /// <summary>The remainder, as FLOAT values.</summary>
    public static VoFloat operator %(Usual left, VoFloat right) => (VoFloat)left % right;
}
