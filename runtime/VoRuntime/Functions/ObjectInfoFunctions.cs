using System.Reflection;
using VoRuntime.Internal;

namespace VoRuntime;

// Questions about classes and their members.
public static partial class VoFunctions
{
    private const BindingFlags PublicInstance = BindingFlags.Instance | BindingFlags.Public;

    /// <summary>The name of an object's class in upper case; empty for NULL_OBJECT.</summary>
    public static string ClassName(object? oObject) =>
        ClassOf(oObject) is { } type ? TypeMembers.NameOf(type).ToUpperInvariant() : "";

    /// <summary>The class with a name, in the program or its X# libraries; null if there is none.</summary>
    public static Type? FindClass(string? cClassname) => ProgramNames.FindClass(cClassname);

    /// <summary>Whether there is a class with a name.</summary>
    public static bool IsClass(string? symClassName) => FindClass(symClassName) is not null;

    /// <summary>Whether a class is another one or inherits from it.</summary>
    public static bool IsClassOf(string? symClassName, string? symSuperClassName) =>
        FindClass(symSuperClassName) is { } super && TypeMembers.Lineage(FindClass(symClassName)).Contains(super);

    /// <summary>Whether an object's class, or one that it inherits from, has a name.</summary>
    public static bool IsInstanceOf(object? oObject, string? symClassName) =>
        ClassOf(oObject) is { } type
        && symClassName is not null
        && TypeMembers.Of(type).ClassNames.Contains(symClassName);

    /// <summary>Whether a value is an object whose class, or one that it inherits from, has a name.</summary>
    public static bool IsInstanceOfUsual(Usual uObject, string? symClassName) =>
        (
            uObject.IsObject
            || uObject.IsCodeblock
            || uObject.IsArray
            || uObject.IsDecimal
            || uObject.IsCurrency
            || uObject.IsBinary
        ) && IsInstanceOf(Usual.ToObject(uObject), symClassName);

    /// <summary>Like <see cref="IsInstanceOf"/>, but an object of another class is an error.</summary>
    public static bool CheckInstanceOf(object? oObject, string symClassName) =>
        ClassOf(oObject) is { } type
        && (
            IsInstanceOf(oObject, symClassName)
                ? true
                : throw new Error((uint)EG_WRONGCLASS, nameof(oObject), $"{symClassName} <-> {type.Name}")
        );

    /// <summary>The names of an object's class and those that it inherits from, as symbols.</summary>
    public static VoArray ClassTree(object? oObject) => LineageSymbols(ClassOf(oObject));

    /// <summary>The names of a class and those that it inherits from, as symbols.</summary>
    public static VoArray ClassTreeClass(string symClass) =>
        LineageSymbols(FindClass(symClass) ?? throw new Error((uint)EG_NOCLASS));

    /// <summary>The names of all public types that are loaded, as symbols.</summary>
    public static VoArray ClassList() =>
        new(
            AppDomain
                .CurrentDomain.GetAssemblies()
                .SelectMany(ProgramNames.TypesOf)
                .Where(type => type.IsPublic)
                .Select(type => (Usual)new VoSymbol(type.Name))
        );

    /// <summary>The number of public types that are loaded.</summary>
    public static uint ClassCount() => ClassList().Length;

    /// <summary>Whether an object has a method, whatever its visibility.</summary>
    public static bool IsMethod(object? oObject, string? symMethod) =>
        MethodsOf(ClassOf(oObject), symMethod) is not null;

    /// <summary>Whether a value is an object that has a method.</summary>
    public static bool IsMethodUsual(Usual uObject, string? symMethod) =>
        uObject.IsObject && IsMethod(uObject.Reference, symMethod);

    /// <summary>Whether a class has a method.</summary>
    public static bool IsMethodClass(string? symClass, string? symMethod) =>
        MethodsOf(FindClass(symClass), symMethod) is not null;

    /// <summary>Whether an object has a property that can be read.</summary>
    public static bool IsAccess(object? oObject, string? symAccess) =>
        VariableOf(oObject, symAccess)?.Getter is not null;

    /// <summary>Whether an object has a property that can be assigned.</summary>
    public static bool IsAssign(object? oObject, string? symAssign) =>
        VariableOf(oObject, symAssign)?.Setter is not null;

    /// <summary>How a name can be read: 0 not at all, 1 as an INSTANCE, 2 as an EXPORT, 3 through an ACCESS.</summary>
    public static uint IVarGetInfo(object? oObject, string? symInstanceVar) =>
        VariableOf(oObject, symInstanceVar) is { } variable ? KindOfVariable(variable.Field, variable.Getter) : 0;

    /// <summary>
    /// How a name can be assigned: 0 not at all, 1 as an INSTANCE, 2 as an EXPORT, 3 through an ASSIGN.
    /// </summary>
    public static uint IVarPutInfo(object? oObject, VoSymbol symInstanceVar) =>
        VariableOf(oObject, symInstanceVar) is { } variable ? KindOfVariable(variable.Field, variable.Setter) : 0;

    /// <summary>The names of an object's EXPORT and INSTANCE variables and public properties.</summary>
    public static VoArray IvarList(object? oObject) =>
        LateBinder.Unwrap(oObject) is IDynamicProperties dynamic
            ? new VoArray(dynamic.GetPropertyNames().Select(name => (Usual)name.ToUpperInvariant()))
            : VariableSymbols(ClassOf(oObject));

    /// <summary>The names of a class's EXPORT and INSTANCE variables and public properties.</summary>
    public static VoArray IvarListClass(string? symClass) => VariableSymbols(FindClass(symClass));

    /// <summary>The names of an object's public methods.</summary>
    public static VoArray MethodList(object? oClass) => MethodSymbols(ClassOf(oClass), PublicInstance);

    /// <summary>The names of a class's public methods.</summary>
    public static VoArray MethodListClass(string? symClass) => MethodSymbols(FindClass(symClass), PublicInstance);

    /// <summary>
    /// For an object's class and each that it inherits from: its name, its variables and its methods.
    /// </summary>
    public static VoArray OOPTree(object? oObject) => MemberTree(ClassOf(oObject));

    /// <summary>For a class and each that it inherits from: its name, its variables and its methods.</summary>
    public static VoArray OOPTreeClass(string? symClass) => MemberTree(FindClass(symClass));

    /// <summary>The values of an object's public properties, then of its public fields.</summary>
    public static VoArray Object2Array(object? oObject) =>
        LateBinder.Unwrap(oObject) is { } source
            ? new VoArray(
                source
                    .GetType()
                    .GetProperties(PublicInstance)
                    .Where(property => property.CanRead)
                    .Select(property => new LateMethod(property.GetMethod!).InvokeWrappingErrors(source, []))
                    .Concat(
                        source.GetType().GetFields(PublicInstance).Select(field => new Usual(field.GetValue(source)))
                    )
            )
            : null!;

    /// <summary>The number of parameters that a method declares.</summary>
    public static uint MParamCount(string symClass, string symMethod)
    {
        Type type = FindClass(symClass)
            ?? throw Error.VOError((uint)EG_WRONGCLASS, nameof(MParamCount), nameof(symClass), 1, [symClass]);
        return MethodsOf(type, symMethod)?.Methods is { Length: 1 } methods
            ? (uint)methods[0].Parameters.Length
            : throw Error.VOError((uint)EG_NOMETHOD, nameof(MParamCount), nameof(symMethod), 2, [symMethod]);
    }

    /// <summary>The number of parameters that a function declares.</summary>
    public static uint FParamCount(string symFunction)
    {
        LateMethod[] overloads = ProgramNames.FindFunction(symFunction)?.Methods ?? [];

        // A few untyped functions of X#, such as Str, are several overloads here.
        bool isOneFunction = overloads.Length == 1 || (overloads.Length > 1 && overloads.All(IsUntypedRuntimeFunction));
        Gencode problem = overloads.Length == 0 ? EG_NOFUNC : EG_AMBIGUOUSMETHOD;
        return isOneFunction
            ? (uint)overloads.Max(overload => overload.Parameters.Length)
            : throw Error.VOError((uint)problem, nameof(FParamCount), nameof(symFunction), 1, [symFunction]);

        static bool IsUntypedRuntimeFunction(LateMethod overload) =>
            overload.Method.DeclaringType == typeof(VoFunctions)
            && overload.Parameters.All(parameter => parameter.Type == typeof(Usual));
    }

    /// <summary>Prints an object's variables, one to a line.</summary>
    public static void ShowObject(object? oObject, string cPrefix = "")
    {
        string[] names = [.. IvarList(oObject).Select(name => (string)name)];
        ShowNamedValues((cPrefix.Length == 0 ? "o" : cPrefix) + ":", names, name => IVarGet(oObject, name));
        QOut();
    }

    private static void ShowNamedValues(string prefix, IReadOnlyCollection<string> names, Func<string, Usual> valueOf)
    {
        int width = names.Select(name => name.Length).Append(10).Max();
        foreach (string name in names)
        {
            QOut(prefix + name.PadRight(width), valueOf(name));
        }
    }

    private static Type? ClassOf(object? instance) => LateBinder.Unwrap(instance)?.GetType();

    private static OverloadSet? MethodsOf(Type? type, string? name) =>
        type is null || name is null ? null : TypeMembers.Of(type).Methods(name);

    private static LateVariable? VariableOf(object? instance, string? name) =>
        ClassOf(instance) is { } type && name is not null ? TypeMembers.Of(type).Variable(name) : null;

    private static bool IsInstanceVariable(FieldInfo field) =>
        field.IsFamily && field.IsDefined(typeof(IsInstanceAttribute));

    private static uint KindOfVariable(FieldInfo? field, LateMethod? accessor) =>
        field is null ? (accessor is null ? 0u : 3u)
        : field.IsPublic ? 2u
        : IsInstanceVariable(field) ? 1u
        : 0u;

    private static VoArray MemberSymbols(IEnumerable<MemberInfo> members) =>
        new(members.Select(member => new VoSymbol(TypeMembers.NameOf(member))).Distinct().Select(name => (Usual)name));

    private static VoArray LineageSymbols(Type? type) =>
        new(TypeMembers.Lineage(type).Select(owner => (Usual)new VoSymbol(TypeMembers.NameOf(owner))));

    private static VoArray VariableSymbols(Type? type) =>
        type is null
            ? null!
            : MemberSymbols(
                type.GetFields(TypeMembers.AllInstance)
                    .Where(field => field.IsPublic || IsInstanceVariable(field))
                    .Concat<MemberInfo>(type.GetProperties(PublicInstance))
            );

    private static VoArray MethodSymbols(Type? type, BindingFlags flags) =>
        type is null ? null! : MemberSymbols(type.GetMethods(flags).Where(method => !TypeMembers.IsAccessor(method)));

    private static VoArray MemberTree(Type? type) =>
        type is null
            ? null!
            : new VoArray(
                TypeMembers
                    .Lineage(type)
                    .Select(owner =>
                        (Usual)
                            new VoArray
                            {
                                new VoSymbol(owner.FullName),
                                MemberSymbols(
                                    owner
                                        .GetMembers(TypeMembers.AllInstance)
                                        .Where(member => member is PropertyInfo or FieldInfo { IsPublic: true })
                                ),
                                MethodSymbols(owner, TypeMembers.AllInstance),
                            }
                    )
            );
}
