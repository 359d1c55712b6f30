using IOFile = System.IO.File;

namespace VoRuntime.Data;

// Files by name. Only those that search, which is File, FSize and MemoRead, go through SetDefault and SetPath.
public static partial class DataFunctions
{
    private const string EndOfFileMark = "\x1A";

    /// <summary>
    /// Whether a file exists; <see cref="FPathName"/> then tells where. The name may have wildcards, but as in X#
    /// one that starts with a wildcard finds nothing.
    /// </summary>
    public static bool File(string? cFileSpec)
    {
        if (cFileSpec?.Trim() is not { Length: > 0 } name)
        {
            return false;
        }

        try
        {
            var places = FileNames.Candidates(name);
            var found = FileNames.FirstWildcard(name) > 0
                ? places.Select(FirstFileMatching).FirstOrDefault(file => file is not null)
                : FileNames.Find(name);
            RuntimeState.LastFound = found ?? FileNames.ForCreation(name);
            return found is not null;
        }
        catch (Exception e)
            when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            RuntimeState.LastFound = "";
            FileErrors.Record(e);
            return false;
        }
    }

    /// <summary>The full name of the file that <see cref="File"/> found, or of where it would be created.</summary>
    public static string FPathName() => RuntimeState.LastFound;

    /// <summary>Replaces the search for files, unless the argument is null, and returns the previous one.</summary>
    public static FileSearcher RegisterFileSearch(FileSearcher? newWorker)
    {
        var previous = FileNames.Searcher;
        FileNames.Searcher = newWorker ?? previous;
        return previous;
    }

    /// <summary>The size of a file; 0 if there is none.</summary>
    public static long FSize(string? cFileName) => File(cFileName) ? new FileInfo(FPathName()).Length : 0;

    /// <summary>Deletes a file.</summary>
    public static bool FErase(string? cFileName) => FileErrors.Attempt(() => IOFile.Delete(ClosedFile(cFileName)));

    /// <summary>Deletes a file; a missing one sets the error code only if <paramref name="lError"/> is set.</summary>
    public static bool FErase(string? cFileName, bool lError) =>
        (lError || cFileName is null or "" || IOFile.Exists(FileNames.Native(cFileName))) && FErase(cFileName);

    /// <summary>Renames or moves a file, unless the new name is taken.</summary>
    public static bool FRename(string? cOldFile, string? cNewFile) =>
        FileErrors.Attempt(() =>
        {
            var (source, target) = (ClosedFile(cOldFile), FileErrors.Required(cNewFile));
            if (source == target)
            {
                // Only the letter case changes, if anything.
                target = Path.Combine(
                    Path.GetDirectoryName(source) ?? "",
                    Path.GetFileName(cNewFile!.Replace('\\', '/'))
                );
            }
            else if (!RuntimeState.RunningOnWindows && IOFile.Exists(target))
            {
                throw FileErrors.Create(FileErrors.AlreadyExists, target);
            }

            IOFile.Move(source, target);
        });

    /// <summary>Copies a file, over any with the new name.</summary>
    public static bool FCopy(string? cSourceFile, string? cTargetFile) => FCopy(cSourceFile, cTargetFile, true);

    /// <summary>Copies a file.</summary>
    public static bool FCopy(string? cSourceFile, string? cTargetFile, bool lOverWrite) =>
        FileErrors.Attempt(() =>
            IOFile.Copy(FileErrors.Required(cSourceFile), FileErrors.Required(cTargetFile), lOverWrite)
        );

    /// <summary>Sets the time of the last change of a file; an empty date or time means now.</summary>
    public static bool SetFDateTime(string cFile, VoDate dDate, string? cTime) =>
        FileErrors.Attempt(() =>
        {
            var time = string.IsNullOrWhiteSpace(cTime) ? VoFunctions.Time24() : cTime;
            IOFile.SetLastWriteTime(
                FileErrors.Required(cFile),
                (dDate.IsEmpty ? DateTime.Today : dDate.Value).AddSeconds(VoFunctions.Secs(time))
            );
        });

    /// <summary>The text of a file in the code page that <c>SetAnsi</c> selects; empty if there is none.</summary>
    public static string MemoRead(string? cFileName)
    {
        var text = FileErrors.Attempt("", () =>
            File(cFileName) ? IOFile.ReadAllText(FPathName(), VoFunctions.TextEncoding) : ""
        );
        return RuntimeState.Eof && text.EndsWith(EndOfFileMark, StringComparison.Ordinal)
            ? text.Substring(0, text.Length - 1)
            : text;
    }

    /// <summary>The bytes of a file; none if there is no such file.</summary>
    public static byte[] MemoReadBinary(string? cFile) =>
        FileErrors.Attempt([], () => File(cFile) ? IOFile.ReadAllBytes(FPathName()) : []);

    /// <summary>Creates or replaces a file with a text, in the code page that <c>SetAnsi</c> selects.</summary>
    public static bool MemoWrit(string? cFileName, string? cString) =>
        MemoWritBinary(cFileName, VoFunctions.TextEncoding.GetBytes(cString + (RuntimeState.Eof ? EndOfFileMark : "")));

    /// <inheritdoc cref="MemoWritBinary"/>
    public static bool MemoWrit(string? cFileName, byte[] cString) => MemoWritBinary(cFileName, cString);

    /// <summary>Creates or replaces a file with bytes.</summary>
    public static bool MemoWritBinary(string? cFile, byte[] bData) =>
        FileErrors.Attempt(() => IOFile.WriteAllBytes(FileNames.Native(cFile ?? ""), bData));

    private static string ClosedFile(string? name)
    {
        var path = FileErrors.Required(name);
        return IOFile.Exists(path)
            ? OpenFile.NotInUse(path)
            : throw new FileNotFoundException($"There is no file '{name}'.", name);
    }

    private static string? FirstFileMatching(string pattern) =>
        System.IO.Directory.Exists(Path.GetDirectoryName(pattern))
            ? FileNames.Matches(pattern).OfType<FileInfo>().FirstOrDefault()?.FullName
            : null;
}
