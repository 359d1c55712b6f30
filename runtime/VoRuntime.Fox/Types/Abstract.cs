namespace VoRuntime.Fox;

/// <summary>The properties that FoxPro's base classes share. As in X#, only Class has a value at first.</summary>
public abstract class Abstract : Empty
{
    /// <summary>An object that knows the name of its class.</summary>
    protected Abstract() => Class = TypeMembers.NameOf(GetType()).ToUpperInvariant();

    /// <summary>The name of the class, in upper case.</summary>
    public string Class { get; set; }

    /// <summary>The name of the object.</summary>
    public string? Name { get; set; }

    /// <summary>The name of the FoxPro class from which this one descends.</summary>
    public string? BaseClass { get; set; }

    /// <summary>The name of the parent class.</summary>
    public string? ParentClass { get; set; }

    /// <summary>The file that defines the class.</summary>
    public string? ClassLibrary { get; set; }

    /// <summary>Any text about the object.</summary>
    public string? Comment { get; set; }

    /// <summary>The object that contains this one.</summary>
    public object? Parent { get; set; }
}
