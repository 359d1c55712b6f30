namespace VoRuntime.Fox;

// The parts of file names. Both kinds of slash separate folders on every system.
public static partial class FoxFunctions
{
    /// <summary>A folder's name with a separator at its end.</summary>
    public static string AddBs(string? cPath) =>
        string.IsNullOrEmpty(cPath) ? ""
        : cPath!.TrimEnd() is var folder && folder.Length > 0 && LastSeparator(folder) == folder.Length - 1 ? folder
        : folder + Path.DirectorySeparatorChar;

    /// <summary>The drive with its colon; empty if there is none.</summary>
    public static string JustDrive(string? cPath) =>
        cPath is { Length: > 1 } && cPath[1] == ':' ? cPath.Substring(0, 2) : "";

    /// <summary>What precedes the last separator. As in X#, a name without one comes back whole.</summary>
    public static string JustPath(string? cPath) =>
        LastSeparator(cPath) is >= 0 and int end ? cPath!.Substring(0, end) : cPath ?? "";

    /// <summary>The name with its extension.</summary>
    public static string JustFName(string? cPath) =>
        cPath?.Substring(Math.Max(LastSeparator(cPath) + 1, JustDrive(cPath).Length)) ?? "";

    /// <summary>The name without its extension.</summary>
    public static string JustStem(string? cPath) => WithoutExtension(JustFName(cPath));

    /// <summary>The extension without its dot.</summary>
    public static string JustExt(string? cPath) => JustExt(cPath, false);

    /// <summary>The extension, with its dot if asked for.</summary>
    public static string JustExt(string? cPath, bool lOptWithLeadingDot) =>
        cPath?.Substring(WithoutExtension(cPath).Length) is { Length: > 1 } extension
            ? extension.Substring(lOptWithLeadingDot ? 0 : 1)
            : "";

    /// <summary>The name with another extension.</summary>
    public static string ForceExt(string? cFileName, string? cExtension) =>
        string.IsNullOrEmpty(cFileName) ? "" : WithoutExtension(cFileName!) + Dotted(cExtension);

    /// <summary>The name with an extension, unless it has one or ends in a dot.</summary>
    public static string DefaultExt(string? cFileName, string? cDefault) =>
        string.IsNullOrEmpty(cFileName) ? ""
        : JustFName(cFileName).Contains('.') ? cFileName!
        : cFileName + Dotted(cDefault);

    /// <summary>The name in another folder.</summary>
    public static string ForcePath(string? cFileName, string? cPath) =>
        string.IsNullOrEmpty(cFileName) ? "" : AddBs(cPath) + JustFName(cFileName);

    /// <summary>
    /// Where a file is found, or else where it would be in the current folder. The second name has no effect.
    /// </summary>
    public static string FullPath(string cFileName1, string? cFileName2 = null) =>
        Path.GetFullPath(FileNames.Find(cFileName1) ?? Path.Combine(".", FileNames.Native(cFileName1)));

    /// <summary>A path in lower case, shortened by leaving out its first folders.</summary>
    public static string DisplayPath(string cFileName, int nMaxLength)
    {
        if (nMaxLength is < 10 or > 260)
        {
            throw Error.ArgumentError(nameof(DisplayPath), nameof(nMaxLength), "The length is from 10 to 260");
        }
        string path = cFileName.ToLowerInvariant();
        int root = path.IndexOfAny(Separators) + 1;
        for (int cut = root; path.Length > nMaxLength && (cut = path.IndexOfAny(Separators, cut) + 1) > 0;)
        {
            if (root + 4 + path.Length - cut <= nMaxLength)
            {
                return path.Substring(0, root) + "..." + path.Substring(cut - 1);
            }
        }
        return path.Length <= nMaxLength ? path : JustFName(path);
    }

    private static char[] Separators => ['\\', '/'];

    private static int LastSeparator(string? path) => path?.LastIndexOfAny(Separators) ?? -1;

    private static string WithoutExtension(string path) =>
        path.LastIndexOf('.') is var dot && dot > LastSeparator(path) ? path.Substring(0, dot) : path;

    private static string Dotted(string? extension) =>
        extension is { Length: > 0 } && extension[0] == '.' ? extension : "." + extension;
}
