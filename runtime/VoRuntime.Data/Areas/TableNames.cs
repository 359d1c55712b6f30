namespace VoRuntime.Data.Areas;

/// <summary>The parts of file names, which programs write with either kind of separator.</summary>
internal static class TableNames
{
    private static readonly char[] Separators = ['\\', '/', ':'];

    public static bool HasFolder(string name) => name.IndexOfAny(Separators) >= 0;

    public static string WithExtension(string name, string extension) =>
        FileName(name).IndexOf('.') >= 0 ? name : name + extension;

    /// <summary>The name without folder and extension, in capitals: the alias that a table gets by default.</summary>
    public static string Alias(string name)
    {
        var file = FileName(name);
        return (file.LastIndexOf('.') is >= 0 and var dot ? file.Remove(dot) : file).ToUpperInvariant();
    }

    private static string FileName(string name) => name.Substring(name.LastIndexOfAny(Separators) + 1);
}
