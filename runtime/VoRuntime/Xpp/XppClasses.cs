using System.Collections.Concurrent;

namespace VoRuntime.Xpp;

/// <summary>The objects through which Xbase++ code reaches a class.</summary>
public static class XppClasses
{
    private static readonly ConcurrentDictionary<Type, ClassObject> ClassObjects = new();

    /// <summary>Xbase++'s <c>Name()</c>: the one object that stands for a class.</summary>
    public static object ClassObjectOf(Type type) => ClassObjects.GetOrAdd(type, static key => new ClassObject(key));

    /// <summary>Xbase++'s <c>object:Parent</c>: the object with the members that a base class gives it.</summary>
    public static object AsParent(object instance, Type parent) => new ParentView(instance, parent);

    /// <summary>The object as its base class of this name, if the program is in Xbase++ and there is one.</summary>
    internal static object? AsParentNamed(object instance, string name) =>
        RuntimeState.IsXpp
        && TypeMembers.Lineage(instance.GetType().BaseType).FirstOrDefault(type => TypeMembers.IsNamed(type, name))
            is { } parent
            ? AsParent(instance, parent)
            : null;
}
