namespace VoRuntime.Fox;

/// <summary>Settles at run time what stands before a dot; see <see cref="FoxLanguage.Dotted"/>.</summary>
public sealed class DottedNames
{
    internal DottedNames() { }

    /// <summary>A field of an open alias, else a property of the object in a variable.</summary>
    public Usual this[string left, string name]
    {
        get => this[left, name, Variable(left)];
        set => this[left, name, Variable(left)] = value;
    }

    /// <summary>A field of an open alias, else a property of the object in the local or member of that name.</summary>
    public Usual this[string left, string name, Usual variable]
    {
        get => IsAlias(left) ? DataLanguage.Field[left, name] : VoLanguage.LateGet(variable, name);
        set => _ = IsAlias(left) ? DataLanguage.Field[left, name] = value : VoLanguage.LateSet(variable, name, value);
    }

    private static bool IsAlias(string name) => DataFunctions.VoDbGetSelect(name) != 0;

    private static Usual Variable(string name) => IsAlias(name) ? Usual.Nil : VoLanguage.Undeclared[name];
}
