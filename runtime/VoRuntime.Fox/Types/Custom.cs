using System.Collections.Concurrent;
using System.Reflection;

namespace VoRuntime.Fox;

/// <summary>The class from which a DEFINE CLASS descends.</summary>
public class Custom : Abstract
{
    private static readonly ConcurrentDictionary<(Type, string), OverloadSet?> Redefinitions = new();

    private Collection? _controls;

    /// <summary>Passes the arguments to Init.</summary>
    public Custom(params Usual[] args)
    {
        args ??= [];
        _ = Redefined(nameof(Init)) is { } own ? own.Choose(args).Invoke(this, args) : Init(args);
    }

    /// <summary>Calls Destroy.</summary>
    ~Custom() => _ = Redefined(nameof(Destroy)) is { } own ? own.Choose([]).Invoke(this, []) : Destroy();

    /// <summary>The distance from the top of the container.</summary>
    public int Top { get; set; }

    /// <summary>The distance from the left of the container.</summary>
    public int Left { get; set; }

    /// <summary>The height.</summary>
    public int Height { get; set; }

    /// <summary>The width.</summary>
    public int Width { get; set; }

    /// <summary>The objects that AddObject has added.</summary>
    public Collection Controls => _controls ??= new Collection();

    /// <summary>Runs when the object is created. Its result has no effect.</summary>
    public virtual Usual Init(params Usual[] args) => true;

    /// <summary>Runs when the object is collected.</summary>
    public virtual Usual Destroy() => true;

    /// <summary>FoxPro's error event, which X# never raises.</summary>
    public virtual Usual Error(params Usual[] args) => true;

    /// <summary>Adds a property, or assigns one that exists.</summary>
    public bool AddProperty(
        Usual cPropertyName = default,
        Usual uValue = default,
        Usual nVisibility = default,
        Usual cDescription = default
    ) =>
        _AddProperty(cPropertyName, uValue);

    /// <summary>Removes an added property; false if there is none.</summary>
    public bool RemoveProperty(string cPropertyName) => _RemoveProperty(cPropertyName);

    /// <summary>Creates an object of a class, and holds it in a new property.</summary>
    public bool AddObject(string cName, string cClassName, string cOleClass = "", params Usual[] aInitParams)
    {
        object child = FoxFunctions.CreateObject(cClassName, aInitParams);
        return Controls.Add(child) && _AddProperty(cName, new Usual(child));
    }

    // A method that hides this class's, because it is typed or was compiled without /vo3, is no override.
    private OverloadSet? Redefined(string name) =>
        Redefinitions.GetOrAdd((GetType(), name), static key =>
        {
            MethodInfo[] nearest = TypeMembers
                .Lineage(key.Item1)
                .Select(type => type.GetMethods(TypeMembers.AllInstance | BindingFlags.DeclaredOnly))
                .Select(methods => Array.FindAll(methods, method => TypeMembers.IsNamed(method, key.Item2)))
                .First(methods => methods.Length > 0);
            return nearest[0].GetBaseDefinition().DeclaringType == typeof(Custom) ? null : OverloadSet.Of(nearest);
        });
}
