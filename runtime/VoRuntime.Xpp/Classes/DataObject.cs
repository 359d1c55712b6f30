namespace VoRuntime.Xpp;

/// <summary>An object that gets a variable when it is first assigned. Any other reads as NIL.</summary>
public class DataObject : Abstract, IDynamicProperties
{
    private Dictionary<string, Usual> _values = new(StringComparer.OrdinalIgnoreCase);
    private Dictionary<string, Usual> _methods = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The names of the variables that it has been given, in the order of their first assignment.</summary>
    public string[] GetPropertyNames() => [.. _values.Keys];

    /// <summary>Whether it has a variable, declared or given.</summary>
    public bool IsMemberVar(string cName) => HasIVar(cName);

    /// <inheritdoc cref="IsMemberVar"/>
    public override bool HasIVar(string cName) => _values.ContainsKey(cName) || base.HasIVar(cName);

    /// <summary>Reads a variable that it has been given.</summary>
    public override Usual NoIvarGet(string cName) => _values.TryGetValue(cName, out Usual value) ? value : Usual.Nil;

    /// <summary>Gives it a variable, or assigns one that it has been given.</summary>
    public override void NoIvarPut(string cName, Usual uValue) => _values[cName] = uValue;

    /// <summary>
    /// Another object with the same variables, whose arrays and objects are shared. As in X#, it has no methods.
    /// </summary>
    public DataObject Copy()
    {
        var copy = (DataObject)MemberwiseClone();
        copy._values = new(_values, _values.Comparer);
        copy._methods = new(_methods.Comparer);
        return copy;
    }

    /// <summary>
    /// Adds the public variables of another object, each with a prefix, unless it has one of that name.
    /// </summary>
    public DataObject Merge(Usual oNewObject = default, Usual cMessagePrefix = default)
    {
        object other = oNewObject.IsObject && oNewObject.Reference is { } instance
            ? instance
            : throw Error.DataTypeError(nameof(Merge), nameof(oNewObject), 1, oNewObject);
        string prefix = cMessagePrefix.IsNil ? "" : (string)cMessagePrefix;
        IEnumerable<string> declared = other
            .GetType()
            .GetFields()
            .Where(each => !each.IsStatic)
            .Select(TypeMembers.NameOf);
        IEnumerable<string> names = declared.Concat((other as IDynamicProperties)?.GetPropertyNames() ?? []);
        foreach (string name in names.Where(name => !_values.ContainsKey(prefix + name)))
        {
            _values[prefix + name] = VoFunctions.IVarGet(other, name);
        }
        return this;
    }

    /// <summary>Gives it a method: a codeblock or the name of a function, which gets the object first.</summary>
    public object DefineMethod(string cName, Usual uAction)
    {
        _methods[cName] =
            uAction.IsCodeblock || uAction.IsString
                ? uAction
                : throw Error.DataTypeError(nameof(DefineMethod), nameof(uAction), 2, uAction);
        return this;
    }

    /// <summary>A method that it has not been given does nothing.</summary>
    public override Usual NoMethod(params Usual[] args) => Usual.Nil;

    internal override Usual CallMissing(string name, Usual[] args) =>
        !_methods.TryGetValue(name, out Usual action) ? base.CallMissing(name, args)
        : action.Reference is Codeblock block ? block.Eval([this, .. args])
        : VoFunctions._CallClipFunc((string)action, (Usual[])[this, .. args]);

    internal override VoArray DescribeVariables() =>
        new(base.DescribeVariables().Concat(_values.Keys.Select(name => VariableRow(name, typeof(Usual)))));
}
