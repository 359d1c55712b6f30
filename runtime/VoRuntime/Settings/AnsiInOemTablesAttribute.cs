namespace VoRuntime;

/// <summary>Turns <see cref="RuntimeState.AnsiInOemTables"/> on for the process.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class AnsiInOemTablesAttribute : Attribute
{
    internal static bool IsPresent =>
        AppDomain.CurrentDomain.GetAssemblies()
            .Any(each => UsesShim(each) && IsDefined(each, typeof(AnsiInOemTablesAttribute)));

    // The attributes of other assemblies may name types that cannot be loaded.
    private static bool UsesShim(System.Reflection.Assembly assembly) =>
        !assembly.IsDynamic && assembly.GetReferencedAssemblies().Any(name => name.Name == nameof(VoRuntime));
}
