using System.Reflection;

namespace VoRuntime.Fox;

// Creating and inspecting objects.
public static partial class FoxFunctions
{
    /// <summary>Creates an object of the class with a name.</summary>
    public static object CreateObject(Usual cClassName = default, params Usual[] _args) =>
        VoFunctions.CreateInstance(cClassName, _args);

    /// <summary>Creates an object of a class of the program. A class library cannot be loaded.</summary>
    public static object NewObject(
        Usual cClassName = default,
        Usual cModule = default,
        Usual cInApplication = default,
        params Usual[] _args
    ) =>
        cModule.IsEmpty && cInApplication.IsEmpty
            ? CreateObject(cClassName, _args)
            : throw new NotImplementedException($"NewObject cannot load the class library {cModule}.");

    /// <summary>Adds a property to an object of a FoxPro class, or assigns one that exists.</summary>
    public static bool AddProperty(object oObjectName, string cPropertyName, Usual eNewValue = default) =>
        Extensible(oObjectName, nameof(AddProperty))._AddProperty(cPropertyName, eNewValue);

    /// <summary>Removes an added property, if there is one.</summary>
    public static bool RemoveProperty(object oObjectName, string cPropertyName)
    {
        Extensible(oObjectName, nameof(RemoveProperty))._RemoveProperty(cPropertyName);
        return true;
    }

    /// <summary>The value of a property; NIL for a class name.</summary>
    public static Usual GETPEM(Usual uObject, string cProperty) =>
        uObject.IsObject ? VoLanguage.LateGet(uObject, cProperty) : Usual.Nil;

    /// <summary>Whether two objects have the same properties with the same values, at any depth.</summary>
    public static bool CompObj(object? oExpression1, object? oExpression2) =>
        AreAlike(LateBinder.Unwrap(oExpression1), LateBinder.Unwrap(oExpression2), []);

    /// <summary>
    /// Fills an array with the sorted names of an object's members, with 1 also their kinds, and counts them.
    /// </summary>
    [FoxArrayInputParameter(1)]
    public static uint AMembers(Usual ArrayName, Usual oObjectOrClass, int nArrayContentsID = 0, string cFlags = "")
    {
        if (nArrayContentsID is not (0 or 1))
        {
            throw new NotImplementedException($"AMembers has no mode {nArrayContentsID}.");
        }
        if (!oObjectOrClass.IsObject || oObjectOrClass.Reference is not { } target)
        {
            return 0;
        }
        var kinds = new SortedDictionary<string, string>(StringComparer.InvariantCulture);
        foreach (MemberInfo member in target.GetType().GetMembers())
        {
            if (member is not (ConstructorInfo or MethodInfo { IsSpecialName: true } or System.Type))
            {
                kinds[TypeMembers.NameOf(member).ToUpperInvariant()] =
                    member is MethodInfo ? "Method" : member is EventInfo ? "Event" : "Property";
            }
        }
        foreach (string name in (target as Empty)?.AddedNames ?? [])
        {
            kinds[name.ToUpperInvariant()] = "Property";
        }
        return nArrayContentsID == 0
            ? FillList(ArrayName, kinds.Keys)
            : FillRows(ArrayName, kinds.Select(member => new Usual[] { member.Key, member.Value }));
    }

    /// <summary>Fills an array with the names of a class and its ancestors, and counts them.</summary>
    [FoxArrayInputParameter(1)]
    public static uint AClass(Usual ArrayName, Usual oExpression) =>
        FillList(
            ArrayName,
            TypeMembers
                .Lineage(oExpression.IsString ? ProgramNames.FindClass(oExpression) : oExpression.Reference?.GetType())
                .TakeWhile(type => type != typeof(Abstract) && type != typeof(object))
                .Select(type => TypeMembers.NameOf(type).ToUpperInvariant())
        );

    private static Empty Extensible(object target, string function) =>
        LateBinder.Unwrap(target) as Empty
        ?? throw Error.NotFound(Gencode.EG_NOMETHOD, function, "oObjectName", function, target);

    private static bool AreAlike(object? left, object? right, List<(object, object)> open)
    {
        if (left is null or string or ValueType || right is null || ReferenceEquals(left, right))
        {
            return Equals(left, right);
        }
        if (open.Contains((left, right)))
        {
            return true;
        }
        open.Add((left, right));
        if (left is VoArray first && right is VoArray second)
        {
            return first.Count == second.Count && first.Zip(second, Alike).All(same => same);
        }
        HashSet<string> names = ObjectMembers.Properties(left);
        return names.SetEquals(ObjectMembers.Properties(right))
            && names.All(name => Alike(VoFunctions.IVarGet(left, name), VoFunctions.IVarGet(right, name)));

        bool Alike(Usual a, Usual b) =>
            a.IsNumeric && b.IsNumeric ? a == b : AreAlike(Usual.ToObject(a), Usual.ToObject(b), open);
    }
}
