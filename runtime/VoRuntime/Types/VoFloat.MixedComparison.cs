namespace VoRuntime;

// C# finds mixed operands ambiguous, because each converts to the other. These overloads choose as X# does.
public readonly partial struct VoFloat
{
    /// <summary>Whether the two are equal, as FLOAT values.</summary>
    public static bool operator ==(VoFloat left, int right) => left == (VoFloat)right;

    /// <summary>Whether the two are equal, as FLOAT values.</summary>
    public static bool operator ==(int left, VoFloat right) => (VoFloat)left == right;

    /// <summary>Whether the two are equal, as FLOAT values.</summary>
    public static bool operator ==(VoFloat left, uint right) => left == (VoFloat)right;

    /// <summary>Whether the two are equal, as FLOAT values.</summary>
    public static bool operator ==(uint left, VoFloat right) => (VoFloat)left == right;

    /// <summary>Whether the two are equal, as FLOAT values.</summary>
    public static bool operator ==(VoFloat left, long right) => left == (VoFloat)right;

    /// <summary>Whether the two are equal, as FLOAT values.</summary>
    public static bool operator ==(long left, VoFloat right) => (VoFloat)left == right;

    /// <summary>Whether the two are equal, as FLOAT values.</summary>
    public static bool operator ==(VoFloat left, double right) => left == (VoFloat)right;

    /// <summary>Whether the two are equal, as FLOAT values.</summary>
    public static bool operator ==(double left, VoFloat right) => (VoFloat)left == right;

    /// <summary>Whether the two are equal, as FLOAT values.</summary>
    public static bool operator ==(VoFloat left, decimal right) => left == (VoFloat)right;

    /// <summary>Whether the two are equal, as FLOAT values.</summary>
    public static bool operator ==(decimal left, VoFloat right) => (VoFloat)left == right;

    /// <summary>Whether the two are equal, as FLOAT values.</summary>
    public static bool operator ==(VoFloat left, Usual right) => left == (VoFloat)right;

    /// <summary>Whether the two are equal, as FLOAT values.</summary>
    public static bool operator ==(Usual left, VoFloat right) => (VoFloat)left == right;

    /// <summary>Whether the two differ, as FLOAT values.</summary>
    public static bool operator !=(VoFloat left, int right) => left != (VoFloat)right;

    /// <summary>Whether the two differ, as FLOAT values.</summary>
    public static bool operator !=(int left, VoFloat right) => (VoFloat)left != right;

    /// <summary>Whether the two differ, as FLOAT values.</summary>
    public static bool operator !=(VoFloat left, uint right) => left != (VoFloat)right;

    /// <summary>Whether the two differ, as FLOAT values.</summary>
    public static bool operator !=(uint left, VoFloat right) => (VoFloat)left != right;

    /// <summary>Whether the two differ, as FLOAT values.</summary>
    public static bool operator !=(VoFloat left, long right) => left != (VoFloat)right;

    /// <summary>Whether the two differ, as FLOAT values.</summary>
    public static bool operator !=(long left, VoFloat right) => (VoFloat)left != right;

    /// <summary>Whether the two differ, as FLOAT values.</summary>
    public static bool operator !=(VoFloat left, double right) => left != (VoFloat)right;

    /// <summary>Whether the two differ, as FLOAT values.</summary>
    public static bool operator !=(double left, VoFloat right) => (VoFloat)left != right;

    /// <summary>Whether the two differ, as FLOAT values.</summary>
    public static bool operator !=(VoFloat left, decimal right) => left != (VoFloat)right;

    /// <summary>Whether the two differ, as FLOAT values.</summary>
    public static bool operator !=(decimal left, VoFloat right) => (VoFloat)left != right;

    /// <summary>Whether the two differ, as USUAL values.</summary>
    public static bool operator !=(VoFloat left, Usual right) => Usual.InexactNotEquals((Usual)left, right);

    /// <summary>Whether the two differ, as USUAL values.</summary>
    public static bool operator !=(Usual left, VoFloat right) => Usual.InexactNotEquals(left, (Usual)right);

    /// <summary>Whether the left comes first, as FLOAT values.</summary>
    public static bool operator <(VoFloat left, int right) => left < (VoFloat)right;

    /// <summary>Whether the left comes first, as FLOAT values.</summary>
    public static bool operator <(int left, VoFloat right) => (VoFloat)left < right;

    /// <summary>Whether the left comes first, as FLOAT values.</summary>
    public static bool operator <(VoFloat left, uint right) => left < (VoFloat)right;

    /// <summary>Whether the left comes first, as FLOAT values.</summary>
    public static bool operator <(uint left, VoFloat right) => (VoFloat)left < right;

    /// <summary>Whether the left comes first, as FLOAT values.</summary>
    public static bool operator <(VoFloat left, long right) => left < (VoFloat)right;

    /// <summary>Whether the left comes first, as FLOAT values.</summary>
    public static bool operator <(long left, VoFloat right) => (VoFloat)left < right;

    /// <summary>Whether the left comes first, as FLOAT values.</summary>
    public static bool operator <(VoFloat left, double right) => left < (VoFloat)right;

    /// <summary>Whether the left comes first, as FLOAT values.</summary>
    public static bool operator <(double left, VoFloat right) => (VoFloat)left < right;

    /// <summary>Whether the left comes first, as FLOAT values.</summary>
    public static bool operator <(VoFloat left, decimal right) => left < (VoFloat)right;

    /// <summary>Whether the left comes first, as FLOAT values.</summary>
    public static bool operator <(decimal left, VoFloat right) => (VoFloat)left < right;

    /// <summary>Whether the left comes first, as FLOAT values.</summary>
    public static bool operator <(VoFloat left, Usual right) => left < (VoFloat)right;

    /// <summary>Whether the left comes first, as FLOAT values.</summary>
    public static bool operator <(Usual left, VoFloat right) => (VoFloat)left < right;

    /// <summary>Whether the left comes last, as FLOAT values.</summary>
    public static bool operator >(VoFloat left, int right) => left > (VoFloat)right;

    /// <summary>Whether the left comes last, as FLOAT values.</summary>
    public static bool operator >(int left, VoFloat right) => (VoFloat)left > right;

    /// <summary>Whether the left comes last, as FLOAT values.</summary>
    public static bool operator >(VoFloat left, uint right) => left > (VoFloat)right;

    /// <summary>Whether the left comes last, as FLOAT values.</summary>
    public static bool operator >(uint left, VoFloat right) => (VoFloat)left > right;

    /// <summary>Whether the left comes last, as FLOAT values.</summary>
    public static bool operator >(VoFloat left, long right) => left > (VoFloat)right;

    /// <summary>Whether the left comes last, as FLOAT values.</summary>
    public static bool operator >(long left, VoFloat right) => (VoFloat)left > right;

    /// <summary>Whether the left comes last, as FLOAT values.</summary>
    public static bool operator >(VoFloat left, double right) => left > (VoFloat)right;

    /// <summary>Whether the left comes last, as FLOAT values.</summary>
    public static bool operator >(double left, VoFloat right) => (VoFloat)left > right;

    /// <summary>Whether the left comes last, as FLOAT values.</summary>
    public static bool operator >(VoFloat left, decimal right) => left > (VoFloat)right;

    /// <summary>Whether the left comes last, as FLOAT values.</summary>
    public static bool operator >(decimal left, VoFloat right) => (VoFloat)left > right;

    /// <summary>Whether the left comes last, as FLOAT values.</summary>
    public static bool operator >(VoFloat left, Usual right) => left > (VoFloat)right;

    /// <summary>Whether the left comes last, as FLOAT values.</summary>
    public static bool operator >(Usual left, VoFloat right) => (VoFloat)left > right;

    /// <summary>Whether the left comes first or ties, as FLOAT values.</summary>
    public static bool operator <=(VoFloat left, int right) => left <= (VoFloat)right;

    /// <summary>Whether the left comes first or ties, as FLOAT values.</summary>
    public static bool operator <=(int left, VoFloat right) => (VoFloat)left <= right;

    /// <summary>Whether the left comes first or ties, as FLOAT values.</summary>
    public static bool operator <=(VoFloat left, uint right) => left <= (VoFloat)right;

    /// <summary>Whether the left comes first or ties, as FLOAT values.</summary>
    public static bool operator <=(uint left, VoFloat right) => (VoFloat)left <= right;

    /// <summary>Whether the left comes first or ties, as FLOAT values.</summary>
    public static bool operator <=(VoFloat left, long right) => left <= (VoFloat)right;

    /// <summary>Whether the left comes first or ties, as FLOAT values.</summary>
    public static bool operator <=(long left, VoFloat right) => (VoFloat)left <= right;

    /// <summary>Whether the left comes first or ties, as FLOAT values.</summary>
    public static bool operator <=(VoFloat left, double right) => left <= (VoFloat)right;

    /// <summary>Whether the left comes first or ties, as FLOAT values.</summary>
    public static bool operator <=(double left, VoFloat right) => (VoFloat)left <= right;

    /// <summary>Whether the left comes first or ties, as FLOAT values.</summary>
    public static bool operator <=(VoFloat left, decimal right) => left <= (VoFloat)right;

    /// <summary>Whether the left comes first or ties, as FLOAT values.</summary>
    public static bool operator <=(decimal left, VoFloat right) => (VoFloat)left <= right;

    /// <summary>Whether the left comes first or ties, as FLOAT values.</summary>
    public static bool operator <=(VoFloat left, Usual right) => left <= (VoFloat)right;

    /// <summary>Whether the left comes first or ties, as FLOAT values.</summary>
    public static bool operator <=(Usual left, VoFloat right) => (VoFloat)left <= right;

    /// <summary>Whether the left comes last or ties, as FLOAT values.</summary>
    public static bool operator >=(VoFloat left, int right) => left >= (VoFloat)right;

    /// <summary>Whether the left comes last or ties, as FLOAT values.</summary>
    public static bool operator >=(int left, VoFloat right) => (VoFloat)left >= right;

    /// <summary>Whether the left comes last or ties, as FLOAT values.</summary>
    public static bool operator >=(VoFloat left, uint right) => left >= (VoFloat)right;

    /// <summary>Whether the left comes last or ties, as FLOAT values.</summary>
    public static bool operator >=(uint left, VoFloat right) => (VoFloat)left >= right;

    /// <summary>Whether the left comes last or ties, as FLOAT values.</summary>
    public static bool operator >=(VoFloat left, long right) => left >= (VoFloat)right;

    /// <summary>Whether the left comes last or ties, as FLOAT values.</summary>
    public static bool operator >=(long left, VoFloat right) => (VoFloat)left >= right;

    /// <summary>Whether the left comes last or ties, as FLOAT values.</summary>
    public static bool operator >=(VoFloat left, double right) => left >= (VoFloat)right;

    /// <summary>Whether the left comes last or ties, as FLOAT values.</summary>
    public static bool operator >=(double left, VoFloat right) => (VoFloat)left >= right;

    /// <summary>Whether the left comes last or ties, as FLOAT values.</summary>
    public static bool operator >=(VoFloat left, decimal right) => left >= (VoFloat)right;

    /// <summary>Whether the left comes last or ties, as FLOAT values.</summary>
    public static bool operator >=(decimal left, VoFloat right) => (VoFloat)left >= right;

    /// <summary>Whether the left comes last or ties, as FLOAT values.</summary>
    public static bool operator >=(VoFloat left, Usual right) => left >= (VoFloat)right;

    /// <summary>Whether the left comes last or ties, as FLOAT values.</summary>
    public static bool operator >=(Usual left, VoFloat right) => (VoFloat)left >= right;
}
