// Compiles many small programs in one process. Usage: CaseHost <jobs.json> <results.json>
using System.Collections.Concurrent;
using System.Reflection;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

var defaultFramework = typeof(Job).Assembly.GetCustomAttribute<AssemblyMetadataAttribute>()!.Value!;
var jobs = JsonSerializer.Deserialize<Job[]>(File.ReadAllText(args[0]), JsonSerializerOptions.Web)!;
var references = new ConcurrentDictionary<string, MetadataReference>();
var frameworks = new ConcurrentDictionary<string, string[]>();
var results = new Dictionary<string, Task<Error[]>>();

// A job comes after those whose assemblies it references.
foreach (var job in jobs)
{
    var needed = job.References.Where(results.ContainsKey).Select(path => results[path]).ToArray();
    results[job.Output] = Task.WhenAll(needed)
        .ContinueWith(earlier => earlier.Result.Any(errors => errors.Length > 0) ? [Error.Blocked] : Compile(job));
}
File.WriteAllText(args[1], JsonSerializer.Serialize(jobs.Select(job => results[job.Output].Result), JsonSerializerOptions.Web));

Error[] Compile(Job job)
{
    var parseOptions = new CSharpParseOptions(LanguageVersion.Latest, preprocessorSymbols: job.Defines);
    var trees = job.Sources.Select(source => CSharpSyntaxTree.ParseText(source.Text, parseOptions, source.Path));
    // Of two assemblies with one file name the later wins, as a desktop library does over its facade.
    var paths = (job.FrameworkFolders ?? [defaultFramework])
        .SelectMany(folder => frameworks.GetOrAdd(folder, ManagedAssembliesIn))
        .Concat(job.References)
        .Reverse()
        .DistinctBy(Path.GetFileName);
    var options = new CSharpCompilationOptions(
        job.IsProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
        mainTypeName: job.StartupObject,
        checkOverflow: job.IsChecked,
        allowUnsafe: job.IsUnsafe,
        concurrentBuild: false,
        assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default
    );
    var metadata = paths.Select(path => references.GetOrAdd(path, _ => MetadataReference.CreateFromFile(path)));
    var compilation = CSharpCompilation.Create(Path.GetFileNameWithoutExtension(job.Output), trees, metadata, options);
    using var stream = File.Create(job.Output);
    var diagnostics = compilation.Emit(stream).Diagnostics;
    return [.. diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error).Select(Error.From)];
}

// The reference assemblies of .NET Framework include two native files.
static string[] ManagedAssembliesIn(string folder) =>
    [.. Directory.GetFiles(folder, "*.dll").Where(path => !path.Contains("System.EnterpriseServices."))];

internal sealed record Source(string Path, string Text);

internal sealed record Job(
    string Output,
    Source[] Sources,
    string[] References,
    string[]? FrameworkFolders,
    string[]? Defines,
    string? StartupObject,
    bool IsProgram,
    bool IsChecked,
    bool IsUnsafe
);

internal sealed record Error(string Code, string Text, string Path, int Line)
{
    public static readonly Error Blocked = new("blocked", "A referenced project does not compile.", "", 0);

    public static Error From(Diagnostic diagnostic)
    {
        var place = diagnostic.Location.GetLineSpan();
        var text = diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture);
        return new(diagnostic.Id, text, place.Path ?? "", place.StartLinePosition.Line + 1);
    }
}
