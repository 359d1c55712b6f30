namespace VoRuntime.Data;

/// <summary>
/// Finds the files that a program written for Windows means, through <c>SetDefault</c> and <c>SetPath</c>.
/// </summary>
internal static class FileNames
{
    private static readonly char[] Wildcards = ['*', '?'];

    public static FileSearcher Searcher { get; set; } = name => Candidates(name).FirstOrDefault(File.Exists) ?? "";

    public static int FirstWildcard(string name) => name.IndexOfAny(Wildcards);

    /// <summary>
    /// A path as this system spells it. Outside Windows, backslashes become slashes, and a part that does not exist
    /// takes the letter case of the one entry that matches it, if there is exactly one.
    /// </summary>
    public static string Native(string path)
    {
        if (RuntimeState.RunningOnWindows || path.Length == 0 || Exists(path))
        {
            return path;
        }

        path = path.Replace('\\', '/');
        var resolved = path[0] == '/' ? "/" : "";
        foreach (var part in path.Split(['/'], StringSplitOptions.RemoveEmptyEntries))
        {
            resolved = Path.Combine(
                resolved,
                Exists(Path.Combine(resolved, part)) ? part : ActualSpelling(resolved, part)
            );
        }

        return path[path.Length - 1] == '/' ? resolved.TrimEnd('/') + "/" : resolved;
    }

    /// <summary>The full path of an existing file, or null.</summary>
    public static string? Find(string name) => Searcher(name) is { Length: > 0 } path ? path : null;

    /// <summary>The full path for a new file: in the default folder, unless the name has a root.</summary>
    public static string ForCreation(string name) => InFolder(VoFunctions.GetDefault(), name);

    /// <summary>The places where a file is looked for, in order.</summary>
    public static IEnumerable<string> Candidates(string name)
    {
        var path = VoFunctions.SetPath() is { Length: > 0 } configured ? configured : VoFunctions.GetEnv("PATH") ?? "";
        IEnumerable<string> folders = [VoFunctions.GetDefault(), .. path.Split(';'), "."];
        if (name.IndexOf('\\') >= 0 || FirstWildcard(name) >= 0)
        {
            folders = folders.Prepend(".");
        }

        return folders.Where(folder => folder.Length > 0).Select(folder => InFolder(folder, name));
    }

    /// <summary>
    /// The entries that match the last part of a path, in any letter case and by the wildcard rules of Windows.
    /// </summary>
    public static FileSystemInfo[] Matches(string pattern)
    {
        var folder = new DirectoryInfo(Path.GetDirectoryName(pattern) is { Length: > 0 } given ? given : ".");
#if NET
        var options = new EnumerationOptions
        {
            MatchCasing = MatchCasing.CaseInsensitive,
            MatchType = MatchType.Win32,
            AttributesToSkip = 0,
        };
        var entries = folder.GetFileSystemInfos(Path.GetFileName(pattern), options);
#else
        var entries = folder.GetFileSystemInfos(Path.GetFileName(pattern));
#endif
        return [.. entries.OrderBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase)];
    }

    private static string InFolder(string folder, string name)
    {
        var path = Native(Path.Combine(folder, name.Replace('\\', Path.DirectorySeparatorChar)));

        // .NET Framework refuses wildcards in GetFullPath.
        return FirstWildcard(name) >= 0
            ? Path.Combine(
                Path.GetFullPath(Path.GetDirectoryName(path) + Path.DirectorySeparatorChar),
                Path.GetFileName(path)
            )
            : Path.GetFullPath(path);
    }

    private static bool Exists(string path) => File.Exists(path) || Directory.Exists(path);

    private static string ActualSpelling(string folder, string name)
    {
        try
        {
            var matches = Directory
                .EnumerateFileSystemEntries(folder.Length == 0 ? "." : folder)
                .Select(entry => Path.GetFileName(entry))
                .Where(entry => entry.Equals(name, StringComparison.OrdinalIgnoreCase))
                .ToList();
            return matches.Count == 1 ? matches[0] : name;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return name;
        }
    }
}
