using System.Reflection;

namespace VoRuntime.Fox;

/// <summary>The properties of any object, whether declared or added at run time.</summary>
internal static class ObjectMembers
{
    public static IEnumerable<string> DeclaredProperties(Type type) =>
        type.GetProperties()
            .Where(property => property.CanRead && property.GetIndexParameters().Length == 0)
            .Where(property => !property.GetMethod!.IsStatic)
            .Concat<MemberInfo>(type.GetFields(BindingFlags.Public | BindingFlags.Instance))
            .Select(TypeMembers.NameOf)
            .Distinct(StringComparer.OrdinalIgnoreCase);

    public static HashSet<string> Properties(object target) =>
        new(
            target is IDynamicProperties dynamic ? dynamic.GetPropertyNames() : DeclaredProperties(target.GetType()),
            StringComparer.OrdinalIgnoreCase
        );
}
