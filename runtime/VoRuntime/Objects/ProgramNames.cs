using System.Collections.Concurrent;
using System.Reflection;

namespace VoRuntime;

/// <summary>Finds classes, functions and globals by name in the assemblies that use this runtime.</summary>
internal static class ProgramNames
{
    private const BindingFlags Statics = BindingFlags.Public | BindingFlags.Static;
    private static readonly Assembly Runtime = typeof(Usual).Assembly;
    private static volatile Catalogue? s_catalogue;

    static ProgramNames()
    {
        LoadReferences(RuntimeState.AppModule?.Assembly ?? Assembly.GetEntryAssembly(), []);
        AppDomain.CurrentDomain.AssemblyLoad += (_, loaded) =>
        {
            if (UsesRuntime(loaded.LoadedAssembly))
            {
                s_catalogue = null;
            }
        };
    }

    private static Catalogue Current => s_catalogue ??= new Catalogue();

    /// <summary>The class with a simple or full name.</summary>
    public static Type? FindClass(string? name) =>
        name is not null && Current.Classes.Value.TryGetValue(name, out Type? type) ? type : null;

    /// <summary>The overloads of a function. The program's own hide the runtime's.</summary>
    public static OverloadSet? FindFunction(string name) =>
        Current.Functions.GetOrAdd(name, static key =>
            Current
                .FunctionClasses.Select(type =>
                    OverloadSet.Of(type.GetMethods(Statics).Where(method => TypeMembers.IsCalled(method, key)))
                )
                .FirstOrDefault(overloads => overloads is not null)
        );

    /// <summary>The overloads in the base runtime, to which FoxPro's functions of the same name only add.</summary>
    public static OverloadSet? FindBaseFunction(string name) =>
        OverloadSet.Of(
            Current
                .FunctionClasses.Where(type => type.Namespace is "VoRuntime" or "VoRuntime.Data")
                .SelectMany(type => type.GetMethods(Statics))
                .Where(method => TypeMembers.IsCalled(method, name))
        );

    /// <summary>The field behind a GLOBAL or DEFINE.</summary>
    public static FieldInfo? FindGlobal(string name) =>
        Current.Globals.Value.TryGetValue(name, out FieldInfo? global) ? global : null;

    public static IEnumerable<Type> TypesOf(Assembly assembly)
    {
        try
        {
            return assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException partlyLoaded)
        {
            return partlyLoaded.Types.OfType<Type>();
        }
    }

    private static bool UsesRuntime(Assembly assembly) =>
        assembly == Runtime
        || (!assembly.IsDynamic && assembly.GetReferencedAssemblies().Any(name => name.Name == nameof(VoRuntime)));

    // .NET loads a library on first use, but a name in a string is no such use.
    private static void LoadReferences(Assembly? assembly, HashSet<string> seen)
    {
        if (assembly is null || !UsesRuntime(assembly))
        {
            return;
        }
        foreach (AssemblyName reference in assembly.GetReferencedAssemblies())
        {
            if (reference.Name?.Split('.')[0] is "System" or "Microsoft" || !seen.Add(reference.FullName))
            {
                continue;
            }
            try
            {
                LoadReferences(Assembly.Load(reference), seen);
            }
            catch (Exception absent) when (absent is IOException or BadImageFormatException)
            {
                // A library that is not deployed has no names to offer.
            }
        }
    }

    private sealed class Catalogue
    {
        public Catalogue()
        {
            Assembly[] assemblies = [.. AppDomain.CurrentDomain.GetAssemblies().Where(UsesRuntime).OrderBy(Rank)];
            FunctionClasses =
            [
                .. assemblies
                    .SelectMany(assembly => assembly.GetCustomAttributes<FunctionClassAttribute>())
                    .Select(attribute => attribute.Type),
                .. RuntimeState.Dialect == XSharpDialect.Harbour ? [typeof(Harbour.HarbourFunctions)] : Type.EmptyTypes,
            ];
            Classes = new(() => FirstOfEachName(ClassNames(assemblies)));
            Globals = new(() =>
                FirstOfEachName(
                    FunctionClasses
                        .SelectMany(type => type.GetFields(Statics))
                        .Select(global => (TypeMembers.NameOf(global), global))
                )
            );
        }

        public Type[] FunctionClasses { get; }
        public Lazy<Dictionary<string, Type>> Classes { get; }
        public Lazy<Dictionary<string, FieldInfo>> Globals { get; }
        public ConcurrentDictionary<string, OverloadSet?> Functions { get; } = new(StringComparer.OrdinalIgnoreCase);

        private static int Rank(Assembly assembly) =>
            assembly.GetName().Name switch
            {
                "VoRuntime" or "VoRuntime.Data" => 2,
                "VoRuntime.Fox" or "VoRuntime.Xpp" => 1,
                _ => 0,
            };

        private static IEnumerable<(string, Type)> ClassNames(Assembly[] assemblies)
        {
            Type[] types =
            [
                .. assemblies.SelectMany(assembly =>
                    TypesOf(assembly).Where(type => type.IsPublic || Rank(assembly) == 0)
                ),
            ];
            return types
                .Select(type => (type.FullName ?? type.Name, type))
                .Concat(types.Select(type => (TypeMembers.NameOf(type), type)));
        }

        private static Dictionary<string, T> FirstOfEachName<T>(IEnumerable<(string Name, T Item)> items) =>
            items
                .GroupBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase)
                .ToDictionary(group => group.Key, group => group.First().Item, StringComparer.OrdinalIgnoreCase);
    }
}
