using System.Collections.Concurrent;
using System.Reflection;

namespace VoRuntime.Xpp;

/// <summary>Stands for a class. Late binding finds the class variables and class methods through it.</summary>
/// <param name="t">The class.</param>
public class ClassObject(Type t) : ILateBound
{
    private const BindingFlags OwnStatics =
        BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly ConcurrentDictionary<string, OverloadSet?> _methods = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<string, MemberInfo?> _variables = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The class that it stands for.</summary>
    public virtual Type Type => t;

    /// <summary>Creates an object of the class.</summary>
    public virtual object New(params Usual[] args) => VoFunctions._CreateInstance(Type, args);

    /// <summary>Reads a class variable.</summary>
    public virtual Usual NoIvarGet(string cName) => TryGet(cName, false) ?? throw Missing("IVarGet", cName);

    /// <inheritdoc/>
    public Usual NoIvarGetSelf(string cName) => TryGet(cName, true) ?? NoIvarGet(cName);

    /// <summary>Assigns a class variable.</summary>
    public virtual void NoIvarPut(string cName, Usual uValue)
    {
        if (!TryPut(cName, uValue, false))
        {
            throw Missing("IVarPut", cName);
        }
    }

    /// <inheritdoc/>
    public void NoIvarPutSelf(string cName, Usual uValue)
    {
        if (!TryPut(cName, uValue, true))
        {
            NoIvarPut(cName, uValue);
        }
    }

    /// <summary>Calls the class method that late binding has just asked for.</summary>
    public virtual Usual NoMethod(params Usual[] args)
    {
        string name = LateBinder.MissingMethod;
        return TryCall(name, args) ?? throw Error.NotFound(Gencode.EG_NOMETHOD, "Send", "cMethod", name, this);
    }

    internal virtual Usual? TryCall(string name, Usual[] args) =>
        _methods.GetOrAdd(name, FindMethods)?.Choose(args).InvokeWrappingErrors(null, args);

    internal virtual Usual? TryGet(string name, bool includeHidden) =>
        _variables.GetOrAdd(name, FindVariable) switch
        {
            FieldInfo field when field.IsPublic || includeHidden || IsCalledFromInside() => LateConversion.FromResult(
                field.GetValue(null),
                field.FieldType
            ),
            PropertyInfo { GetMethod: { } getter } when getter.IsPublic || includeHidden || IsCalledFromInside() =>
                new LateMethod(getter).InvokeWrappingErrors(null, []),
            _ => default(Usual?),
        };

    internal virtual bool TryPut(string name, Usual value, bool includeHidden)
    {
        switch (_variables.GetOrAdd(name, FindVariable))
        {
            case FieldInfo { IsInitOnly: false, IsLiteral: false } field
                when field.IsPublic || includeHidden || IsCalledFromInside():
                field.SetValue(null, LateConversion.ToType(value, field.FieldType));
                return true;
            case PropertyInfo { SetMethod: { } setter } when setter.IsPublic || includeHidden || IsCalledFromInside():
                new LateMethod(setter).InvokeWrappingErrors(null, [value]);
                return true;
            default:
                return false;
        }
    }

    private bool IsCalledFromInside() => LateBinder.IsCalledFromFamily(Type);

    private OverloadSet? FindMethods(string name) =>
        TypeMembers
            .Lineage(Type)
            .Select(type => OverloadSet.Of(type.GetMethods(OwnStatics).Where(item => TypeMembers.IsCalled(item, name))))
            .FirstOrDefault(methods => methods is not null);

    private MemberInfo? FindVariable(string name) =>
        TypeMembers
            .Lineage(Type)
            .SelectMany(type => type.GetProperties(OwnStatics).Concat<MemberInfo>(type.GetFields(OwnStatics)))
            .FirstOrDefault(member => TypeMembers.IsNamed(member, name));

    private Error Missing(string function, string name) =>
        Error.NotFound(Gencode.EG_NOVARMETHOD, function, "cIVar", name.ToUpperInvariant(), this);
}
