using System.Diagnostics;
using System.Text;

namespace VoRuntime.Fox;

// Whole files and folders.
public static partial class FoxFunctions
{
    /// <summary>The content of a file, one character for each byte.</summary>
    public static string FileToStr(string cFileName) => FileToStr(cFileName, 0);

    /// <summary>The content of a file; with S2F_FLAG_UNICODE_TEXT decoded as its byte order mark says.</summary>
    public static string FileToStr(string cFileName, int Flags) =>
        OnFile(() =>
        {
            using FileStream file = new(Existing(cFileName), FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using StreamReader reader = new(file, RuntimeState.WinEncoding, (Flags & S2F_FLAG_UNICODE_TEXT) != 0);
            return reader.ReadToEnd();
        });

    /// <summary>Writes a text to a file, and counts the bytes.</summary>
    public static int StrToFile(string cExpression, string cFileName) => StrToFile(cExpression, cFileName, 0);

    /// <summary>Writes or appends a text to a file, and counts the bytes.</summary>
    public static int StrToFile(string cExpression, string cFileName, bool lAdditive) =>
        StrToFile(cExpression, cFileName, lAdditive ? S2F_FLAG_APPEND : 0);

    /// <summary>
    /// Appends a text to a file, or writes it after a byte order mark; see the S2F constants. Only with
    /// S2F_FLAG_UNICODE_TEXT is the text encoded to match, and the result then counts characters.
    /// </summary>
    public static int StrToFile(string cExpression, string cFileName, int nFlags)
    {
        Encoding? marked = (nFlags & ~S2F_FLAG_UNICODE_TEXT) switch
        {
            S2F_FLAG_OVERWRITE or S2F_FLAG_APPEND => null,
            S2F_FLAG_UNICODE_LE => Encoding.Unicode,
            S2F_FLAG_UTF8 => Encoding.UTF8,
            S2F_FLAG_UNICODE_BE => Encoding.BigEndianUnicode,
            _ => throw new ArgumentException("These flags do not go together.", nameof(nFlags)),
        };
        bool encodes = (nFlags & S2F_FLAG_UNICODE_TEXT) != 0;
        Encoding encoding = encodes ? marked ?? Encoding.UTF8 : RuntimeState.WinEncoding;
        byte[] bytes = [.. marked?.GetPreamble() ?? [], .. encoding.GetBytes(cExpression ?? "")];
        return OnFile(() =>
        {
            FileMode mode = (nFlags & S2F_FLAG_APPEND) != 0 ? FileMode.Append : FileMode.Create;
            using FileStream file = new(FileNames.ForCreation(cFileName), mode);
            file.Write(bytes, 0, bytes.Length);
            return encodes ? cExpression?.Length ?? 0 : bytes.Length;
        });
    }

    /// <summary>Whether a folder exists. A hidden one counts only with flag 1.</summary>
    public static bool Directory(string cDirectoryName, int nFlags = 0) =>
        !string.IsNullOrWhiteSpace(cDirectoryName)
        && new DirectoryInfo(FileNames.Native(cDirectoryName)) is { Exists: true } folder
        && (nFlags == 1 || folder.Parent is null || (folder.Attributes & FileAttributes.Hidden) == 0);

    /// <summary>
    /// Fills an array with name, size, date, time and attributes of the files that match, and counts them. Flag 1 keeps
    /// the case of the names.
    /// </summary>
    [FoxArrayInputParameter(1)]
    public static int ADir(Usual ArrayName, string cFileSkeleton = "", string cAttribute = "", int nFlag = 0)
    {
        string pattern = string.IsNullOrEmpty(cFileSkeleton) ? "*.*" : cFileSkeleton;
        ArrayToFill(ArrayName).ReDim(0);
        return (int)FillRows(
            ArrayName,
            DataFunctions
                .Directory(pattern, cAttribute ?? "")
                .Select(file => new Usual[]
                {
                    nFlag == 1 ? file[0] : (Usual)VoFunctions.Upper(file[0]), file[1], file[2], file[3], file[4],
                })
        );
    }

    /// <summary>The date of a file's last change, with 1 also its time; empty if there is no such file.</summary>
    public static Usual FDate(string cFileName, int nType = 0) =>
        nType == 1 ? (Usual)ChangedAt(cFileName) : (Usual)TToD(ChangedAt(cFileName));

    /// <summary>The time of a file's last change; empty if there is no such file.</summary>
    public static string FTime(string cFileName) =>
        FileNames.Find(cFileName) is null ? "" : VoFunctions.ConTime(ChangedAt(cFileName));

    /// <summary>
    /// The width of a field; under SET COMPATIBLE ON the size of a file or table. 0 if there is none.
    /// </summary>
    public static int FSize(string cFieldName, Usual eWorkArea = default) =>
        !RuntimeState.Compatible ? Ask(eWorkArea, area => area.FindField(cFieldName)?.Length ?? 0, 0)
        : (FileNames.Find(cFieldName) ?? FileNames.Find(DefaultExt(cFieldName, "dbf"))) is { } path
            ? (int)new FileInfo(path).Length
        : 0;

    /// <summary>
    /// The bytes that a drive has in all (1), free (2) or free for this user (3); -1 if it is not there.
    /// </summary>
    public static double DiskSpace(string cDriveName = "", int nSpaceType = 1)
    {
        var drive = new DriveInfo(string.IsNullOrEmpty(cDriveName) ? Environment.CurrentDirectory : cDriveName);
        return !drive.IsReady ? -1
            : nSpaceType switch { 2 => drive.TotalFreeSpace, 3 => drive.AvailableFreeSpace, _ => drive.TotalSize };
    }

    /// <summary>Fills an array with the 15 items of a file's version resource; 0 if there is no such file.</summary>
    [FoxArrayInputParameter(1)]
    public static uint AGetFileVersion(Usual ArrayName, string cFileName)
    {
        if (FileNames.Find(cFileName) is not { } path)
        {
            return 0;
        }
        var info = FileVersionInfo.GetVersionInfo(Path.GetFullPath(path));
        string?[] items =
        [
            info.Comments, info.CompanyName, info.FileDescription, info.FileVersion, info.InternalName,
            info.LegalCopyright, info.LegalTrademarks, info.OriginalFilename, info.PrivateBuild, info.ProductName,
            info.ProductVersion, info.SpecialBuild, "", info.Language, "",
        ];
        return FillList(ArrayName, items.Select(item => item ?? ""));
    }

    /// <summary>Makes a folder: 0 for success, 6 if it exists, 1 for any other failure.</summary>
    public static int MkDir(string cPath) => Directory(cPath, 1) ? 6 : DataFunctions.DirMake(cPath) == 0 ? 0 : 1;

    /// <summary>MKDIR.</summary>
    public static void _cmdDirMake(string cDir) => System.IO.Directory.CreateDirectory(FileNames.Native(cDir));

    /// <summary>CHDIR.</summary>
    public static void _cmdDirChange(string cDir)
    {
        Environment.CurrentDirectory = FileNames.Native(cDir);
        VoFunctions.SetDefault(Environment.CurrentDirectory);
    }

    /// <summary>RMDIR.</summary>
    public static void _cmdDirRemove(string cDir) => System.IO.Directory.Delete(FileNames.Native(cDir));

    /// <summary>DIR: lists tables, or other files, on the console or in a file.</summary>
    [NeedsAccessToLocals(false)]
    public static void __VfpDir(string cCommand) => FolderListing.Run(cCommand);

    private static string Existing(string name) => FileNames.Find(name) ?? FileNames.Native(name);

    private static DateTime ChangedAt(string name) =>
        FileNames.Find(name) is { } path ? File.GetLastWriteTime(path) : default;

    private static T OnFile<T>(Func<T> operation)
    {
        try
        {
            return operation();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            DataFunctions.FSetErrorState(failure);
            throw new Error(failure);
        }
    }
}
