using static VoRuntime.Xpp.XppFunctions;

namespace VoRuntime.Xpp;

/// <summary>An object of a class that <see cref="ClassCreate"/> has made.</summary>
internal sealed class CreatedObject(CreatedClass type) : Abstract
{
    private readonly Dictionary<string, Usual> _values = new(StringComparer.OrdinalIgnoreCase);

    // While an ACCESS or ASSIGN method runs, its variable is reached directly.
    private readonly HashSet<string> _accessed = new(StringComparer.OrdinalIgnoreCase);

    internal override ClassObject Class => type;

    public override bool HasIVar(string cName) =>
        type.HasInstanceVariable(cName) || type.FindAccessor(cName, METHOD_ACCESS) is not null;

    internal override Usual CallMissing(string name, Usual[] args) =>
        type.FindMethod(name, METHOD_INSTANCE)?.Run(this, args) ?? base.CallMissing(name, args);

    internal override Usual? TryGetDeclared(string name, bool includeHidden) =>
        TryAccessor(name, METHOD_ACCESS, [])
        ?? (
            _values.TryGetValue(name, out Usual value) || type.HasInstanceVariable(name)
                ? value
                : type.TryGet(name, includeHidden)
        );

    internal override bool TryPutDeclared(string name, Usual value, bool includeHidden)
    {
        if (TryAccessor(name, METHOD_ASSIGN, [value]).HasValue)
        {
            return true;
        }
        if (!type.HasInstanceVariable(name))
        {
            return type.TryPut(name, value, includeHidden);
        }
        _values[name] = value;
        return true;
    }

    internal override IEnumerable<string> Lineage() => type.Lineage.Select(each => each.Name).Append(nameof(Abstract));

    internal override bool IsOf(ClassObject parent) => type.Lineage.Contains(parent) || base.IsOf(parent);

    internal override VoArray DescribeVariables() =>
        new(type.Variables.Select(each => VariableRow(each.Name, typeof(Usual), each.Attributes)));

    internal override VoArray DescribeMethods() =>
        new(type.Methods.Select(each => MethodRow(each.Name, typeof(Usual), each.Attributes, each.Block)));

    private Usual? TryAccessor(string name, int kind, Usual[] args)
    {
        if (type.FindAccessor(name, kind) is not { } method || !_accessed.Add(name))
        {
            return default;
        }
        try
        {
            return method.Run(this, args);
        }
        finally
        {
            _accessed.Remove(name);
        }
    }
}
