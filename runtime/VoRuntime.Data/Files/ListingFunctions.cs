using System.Globalization;
using static VoRuntime.VoFunctions;

namespace VoRuntime.Data;

// Listing folders: all at once with Directory, or entry by entry with FFirst and FNext.
public static partial class DataFunctions
{
    private static Queue<FileSystemInfo>? searchResults;

    /// <summary>
    /// The files that match a pattern, sorted by name; each is an array indexed by the <c>F_</c> constants.
    /// The attributes, as bits or letters, add hidden and system files, folders and the volume label.
    /// </summary>
    public static VoArray Directory(string cFileSpec, Usual uAttributes = default)
    {
        var attributes = uAttributes.IsString
            ? String2FAttr((string)uAttributes)
            : (uint)Arguments.Integer(uAttributes, FC_NORMAL, 2, nameof(uAttributes));
        var rows = ListEntries(cFileSpec, (attributes & FA_DIRECTORY) != 0)
            .Where(item => ((uint)item.Entry.Attributes & ~attributes & (FC_HIDDEN | FC_SYSTEM)) == 0)
            .Select(item => DescribeEntry(item.Name, item.Entry))
            .Concat((attributes & FA_VOLUME) != 0 ? VolumeLabel(cFileSpec) : []);
        var listing = new VoArray();
        foreach (var row in rows.OrderBy(row => (string)row[F_NAME - 1], StringComparer.InvariantCultureIgnoreCase))
        {
            listing.Add(row);
        }

        return listing;
    }

    /// <summary>
    /// Counts the files that match a pattern, and fills those of five arrays that are given, as far as they reach.
    /// </summary>
    public static uint ADir(
        Usual cFileSpec = default,
        Usual acFileNames = default,
        Usual anSizes = default,
        Usual adDates = default,
        Usual acTimes = default,
        Usual acAttributes = default
    )
    {
        var listing = Directory(
            Arguments.String(cFileSpec, 1, nameof(cFileSpec)),
            acAttributes.IsArray ? FC_HIDDEN | FC_SYSTEM : FC_NORMAL
        );
        Usual[] columns = [acFileNames, anSizes, adDates, acTimes, acAttributes];
        for (var column = 0; column < columns.Length; column++)
        {
            var target = Usual.ToObject(columns[column]) as VoArray;
            for (var row = 0; row < Math.Min(listing.Count, target?.Count ?? 0); row++)
            {
                target![row] = listing[row, column];
            }
        }

        return (uint)listing.Count;
    }

    /// <summary>
    /// Starts a search for files, and with <see cref="FA_DIRECTORY"/> for folders; <see cref="FA_VOLUME"/> alone finds
    /// the drives.
    /// </summary>
    public static bool FFirst(string pszFileSpec, uint kAttributes) => FFCount(pszFileSpec, kAttributes) > 0;

    /// <summary>Starts a search as <see cref="FFirst"/> does, and counts its results.</summary>
    public static uint FFCount(string pszFileSpec, uint dwAttributes)
    {
        searchResults = new Queue<FileSystemInfo>(
            FileErrors.Attempt<IEnumerable<FileSystemInfo>>([], () =>
                dwAttributes == FA_VOLUME
                    ? DriveInfo.GetDrives().Select(drive => drive.RootDirectory)
                    : FileNames
                        .Matches(FileNames.Native(pszFileSpec))
                        .Where(entry => entry is FileInfo || (dwAttributes & FA_DIRECTORY) != 0)
                        .OrderBy(entry => entry is DirectoryInfo)
            )
        );
        return (uint)searchResults.Count;
    }

    /// <summary>Moves to the next result of the search, and tells whether there is one.</summary>
    public static bool FNext() =>
        FoundEntry is not null && searchResults!.Dequeue() is not null && FoundEntry is not null;

    /// <summary>The name of the current result.</summary>
    public static string FName() => FoundEntry?.Name ?? "";

    /// <summary>The size of the current result.</summary>
    public static uint FSize() => (uint)((FoundEntry as FileInfo)?.Length ?? 0);

    /// <summary>When the current result last changed.</summary>
    public static DateTime FDate() => FoundEntry?.LastWriteTime ?? DateTime.MinValue;

    /// <summary>The time of day at which the current result last changed.</summary>
    public static string FTime() => FDate().ToString("HH:mm:ss", CultureInfo.CurrentCulture);

    /// <summary>The attribute bits of the current result.</summary>
    public static uint FAttrib() => (uint?)FoundEntry?.Attributes ?? FA_VOLUME;

    private static FileSystemInfo? FoundEntry => searchResults is { Count: > 0 } ? searchResults.Peek() : null;

    private static List<(string Name, FileSystemInfo Entry)> ListEntries(string spec, bool withFolders)
    {
        var pattern = FileNames.Native(spec);
        if (Right(spec, 1) is "\\" or "/" or ":" || (!withFolders && System.IO.Directory.Exists(pattern)))
        {
            pattern = Path.Combine(pattern, "*");
        }

        try
        {
            var entries = FileNames
                .Matches(pattern)
                .Where(entry => withFolders || entry is FileInfo)
                .Select(entry => (entry.Name, entry))
                .ToList();
            var folder = new DirectoryInfo(Path.GetDirectoryName(pattern) is { Length: > 0 } given ? given : ".");
            if (withFolders && folder.Parent is not null && Path.GetFileName(pattern) is "*" or "*." or "*.*")
            {
                entries.AddRange([(".", folder), ("..", folder)]);
            }

            return entries;
        }
        catch (Exception e)
            when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return [];
        }
    }

    private static VoArray[] VolumeLabel(string spec) =>
        FileErrors.Attempt<VoArray[]>([], () =>
            [new VoArray { new DriveInfo(spec).VolumeLabel, 0, default(VoDate), "00:00:00", "V" }]
        );

    private static VoArray DescribeEntry(string name, FileSystemInfo entry)
    {
        var size = (entry as FileInfo)?.Length ?? 0;
        return new VoArray
        {
            name,
            size < int.MaxValue ? (Usual)(int)size : (Usual)size,
            (VoDate)entry.LastWriteTime,
            ConTime(entry.LastWriteTime),
            LettersOf((uint)entry.Attributes, "RHSAD"),
            (int)entry.Attributes,
            (VoDate)entry.CreationTime,
            ConTime(entry.CreationTime),
            (VoDate)entry.LastAccessTime,
            ConTime(entry.LastAccessTime),
        };
    }
}
