using System.Collections.Concurrent;
using System.Reflection;
using VoRuntime.Internal;

namespace VoRuntime;

/// <summary>The instance members of a type by their X# names, looked up once and whatever the user's locale.</summary>
internal sealed class TypeMembers
{
    public const BindingFlags AllInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly ConcurrentDictionary<Type, TypeMembers> ByType = new();
    private static TypeMembers? s_mostRecent;

    private readonly Type _type;
    private readonly ConcurrentDictionary<string, OverloadSet?> _methods = new();
    private readonly ConcurrentDictionary<string, LateVariable> _variables = new();
    private readonly Lazy<OverloadSet?> _constructors;

    private TypeMembers(Type type)
    {
        _type = type;
        _constructors = new(() => OverloadSet.Of(type.GetConstructors()));
        ClassNames = new HashSet<string>(Lineage(type).Select(NameOf), StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The names of the type and its base types.</summary>
    public HashSet<string> ClassNames { get; }

    public OverloadSet? Constructors => _constructors.Value;

    public static TypeMembers Of(Type type) =>
        s_mostRecent is { } recent && recent._type == type
            ? recent
            : s_mostRecent = ByType.GetOrAdd(type, static key => new TypeMembers(key));

    /// <summary>The name that the X# source gave to a type or member.</summary>
    public static string NameOf(MemberInfo member) =>
        member == typeof(VoArray)
            ? "__Array"
            : member.GetCustomAttribute<OriginalNameAttribute>(member is not Type)?.Name ?? member.Name;

    public static bool IsNamed(MemberInfo member, string? name) =>
        string.Equals(NameOf(member), name, StringComparison.OrdinalIgnoreCase);

    public static bool IsCalled(MethodInfo method, string name) => !IsAccessor(method) && IsNamed(method, name);

    /// <summary>Accessors include the methods that stand for an ACCESS or ASSIGN with parameters.</summary>
    public static bool IsAccessor(MethodInfo method) =>
        method.IsSpecialName
        || method.Name.StartsWith("get_", StringComparison.Ordinal)
        || method.Name.StartsWith("set_", StringComparison.Ordinal);

    /// <summary>The type and its base types, the most derived first.</summary>
    public static IEnumerable<Type> Lineage(Type? type)
    {
        for (; type is not null; type = type.BaseType)
        {
            yield return type;
        }
    }

    // Keys keep the caller's spelling: an ordinal look-up is the fastest, and a program uses few spellings.
    public OverloadSet? Methods(string name) =>
        _methods.TryGetValue(name, out OverloadSet? known) ? known : _methods[name] = FindMethods(name);

    public LateVariable Variable(string name) =>
        _variables.TryGetValue(name, out LateVariable? known) ? known : _variables[name] = new(_type, name);

    private OverloadSet? FindMethods(string name)
    {
        MethodInfo[] methods =
        [
            .. _type.GetMethods(AllInstance).Where(method => !method.IsSpecialName && IsNamed(method, name)),
        ];
        return OverloadSet.Of(
            methods.Count(method => method.IsPublic) == 1 ? methods.Where(method => method.IsPublic) : methods
        );
    }
}
