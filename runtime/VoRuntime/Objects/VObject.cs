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

    /// <summary>Releases what the object holds, and returns the object.</summary>
    public virtual Usual Destroy(params Usual[] args) => new(this);
}
