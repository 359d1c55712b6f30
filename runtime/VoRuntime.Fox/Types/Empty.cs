namespace VoRuntime.Fox;

/// <summary>An object that takes properties at run time, and the root of FoxPro's classes.</summary>
public class Empty : IDynamicProperties
{
    private readonly Dictionary<string, Usual> _added = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>An object without added properties.</summary>
    public Empty() => _InitProperties();

    internal IEnumerable<string> AddedNames => _added.Keys;

    /// <summary>
    /// Adds a property, or assigns one that exists. Visibility and description have no effect, as in X#.
    /// </summary>
    public bool _AddProperty(string cPropertyName, Usual uValue, int nVisibility = 1, string cDescription = "")
    {
        if (!Declared(cPropertyName).TrySet(this, true, uValue))
        {
            _added[cPropertyName] = uValue;
        }
        return true;
    }

    /// <summary>Removes an added property; false if there is none.</summary>
    public bool _RemoveProperty(string cPropertyName) => _added.Remove(cPropertyName);

    /// <inheritdoc/>
    public virtual Usual NoIvarGet(string cName) =>
        _added.TryGetValue(cName, out Usual value) || Declared(cName).TryGet(this, true, out value)
            ? value
            : throw new PropertyNotFoundException(cName);

    /// <inheritdoc/>
    public virtual void NoIvarPut(string cName, Usual uValue)
    {
        if (_added.ContainsKey(cName))
        {
            _added[cName] = uValue;
        }
        else if (!Declared(cName).TrySet(this, true, uValue))
        {
            throw new PropertyNotFoundException(cName);
        }
    }

    /// <inheritdoc/>
    public virtual string[] GetPropertyNames() => [.. ObjectMembers.DeclaredProperties(GetType()), .. AddedNames];

    /// <summary>Gives properties their first values, before any constructor's own code runs.</summary>
    protected virtual void _InitProperties() { }

    private LateVariable Declared(string name) => TypeMembers.Of(GetType()).Variable(name);
}
