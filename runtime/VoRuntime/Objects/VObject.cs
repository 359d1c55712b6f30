namespace VoRuntime;

/// <summary>
/// The base class of VO's class libraries: it carries a cargo, and is destroyed when it is collected.
/// </summary>
public class VObject
{
    /// <summary>Any value that the program wants to keep with the object.</summary>
    public object? oCargo;

    /// <summary>Calls <see cref="Destroy"/>.</summary>
    ~VObject() => Destroy();

    /// <summary>A USUAL that holds the object.</summary>
    public static implicit operator Usual(VObject? value) => new(value);

    /// <summary>The object that a USUAL holds; null for NIL. A cast to a subclass works through this too.</summary>
    public static explicit operator VObject?(Usual value) => (VObject?)Usual.ToObject(value);

    /// <summary>Releases what the object holds, and returns the object.</summary>
    public virtual Usual Destroy(params Usual[] args) => new(this);
}
