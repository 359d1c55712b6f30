using System.Collections.Concurrent;

namespace VoRuntime.Xpp;

// Classes that are found or made while the program runs.
public static partial class XppFunctions
{
    private static readonly ConcurrentDictionary<string, CreatedClass> CreatedClasses = new(
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>The object that stands for the class of a name; null if there is none.</summary>
    public static ClassObject? ClassObject(string cClassName) =>
        CreatedClasses.TryGetValue(cClassName, out CreatedClass? created) ? created
        : VoFunctions.FindClass(cClassName) is { } type ? (ClassObject)XppClasses.ClassObjectOf(type)
        : null;

    /// <summary>
    /// Makes a class, and gives its class object. A variable is <c>{name, attributes}</c>, and a method
    /// <c>{name, attributes, codeblock[, variable]}</c>. The parent, if any, is also a class that was made so.
    /// </summary>
    public static Usual ClassCreate(
        Usual cClassName = default,
        Usual aSuperClasses = default,
        Usual aMember = default,
        Usual aMethod = default
    )
    {
        string name = Text(cClassName, nameof(ClassCreate));
        var created = new CreatedClass(name, ParentAmong(aSuperClasses), Rows(aMember), Rows(aMethod));
        CreatedClass listed = CreatedClasses.GetOrAdd(name, created);
        if (!listed.HasStructureOf(created))
        {
            throw Error.ArgumentError(nameof(ClassCreate), nameof(cClassName), $"Another class is called {name}");
        }
        if (listed == created)
        {
            created.TryCall("initClass", []);
        }
        return new Usual(listed);
    }

    /// <summary>Forgets a class that <see cref="ClassCreate"/> made, by its name or its class object.</summary>
    public static bool ClassDestroy(Usual uObject = default) =>
        (uObject.Reference is CreatedClass created ? created.Name : uObject.Reference as string) is { } name
        && CreatedClasses.TryRemove(name, out _);

    /// <summary>Whether an object has a public variable or property. As in X#, the attributes mean nothing.</summary>
    public static bool IsMemberVar(Usual uObject = default, Usual cName = default, Usual nAttributes = default)
    {
        string name = Text(cName, nameof(IsMemberVar), 2);
        return uObject.Reference switch
        {
            Abstract instance => instance.HasIVar(name),
            { } other when uObject.IsObject => TypeMembers.Of(other.GetType()).Variable(name)
                is { Field.IsPublic: true }
                    or { Getter.IsPublic: true },
            _ => throw Error.DataTypeError(nameof(IsMemberVar), nameof(uObject), 1, uObject),
        };
    }

    private static IEnumerable<VoArray> Rows(Usual table) =>
        table.IsNil ? [] : ((VoArray)table).Select(row => (VoArray)row);

    private static CreatedClass? ParentAmong(Usual parents)
    {
        VoArray all = parents.IsNil ? [] : parents.Reference as VoArray ?? [parents];
        object? only = all.Length != 1 ? null : all[0].IsString ? ClassObject(all[0]) : all[0].Reference;
        return all.Length == 0 ? null
            : only is CreatedClass parent ? parent
            : throw Error.ArgumentError(
                nameof(ClassCreate),
                "aSuperClasses",
                "The parent must be one class that ClassCreate has made"
            );
    }
}
