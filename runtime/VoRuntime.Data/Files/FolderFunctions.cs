using static VoRuntime.VoFunctions;
using Folders = System.IO.Directory;

namespace VoRuntime.Data;

// Folders and drives. The Dir functions return 0, a DOS error code, or -1 for an empty name.
public static partial class DataFunctions
{
    /// <summary>Changes the current folder.</summary>
    public static int DirChange(string? pszDir) =>
        OnFolder(pszDir, mustExist: true, otherwise: 3, Folders.SetCurrentDirectory);

    /// <inheritdoc cref="DirChange(string)"/>
    public static int DirChange(Psz pszDir) => DirChange(Psz2String(pszDir));

    /// <summary>Creates a folder and any missing parents.</summary>
    public static int DirMake(string? pszNewDir) =>
        OnFolder(pszNewDir, mustExist: false, otherwise: FileErrors.AlreadyExists, path =>
            Folders.CreateDirectory(path)
        );

    /// <inheritdoc cref="DirMake(string)"/>
    public static int DirMake(Psz pszNewDir) => DirMake(Psz2String(pszNewDir));

    /// <summary>Removes an empty folder.</summary>
    public static int DirRemove(string? pszDirName) =>
        OnFolder(pszDirName, mustExist: true, otherwise: 2, Folders.Delete);

    /// <inheritdoc cref="DirRemove(string)"/>
    public static int DirRemove(Psz pszDirName) => DirRemove(Psz2String(pszDirName));

    /// <summary>Changes to the root of a drive.</summary>
    public static bool DiskChange(string? pszDrive) => SLen(pszDrive) > 0 && DirChange(Left(pszDrive, 1) + ":\\") == 0;

    /// <inheritdoc cref="DiskChange(string)"/>
    public static bool DiskChange(Psz pszDrive) => DiskChange(Psz2String(pszDrive));

    /// <summary>The free bytes of the current drive.</summary>
    public static long DiskFree() => DiskFree("");

    /// <summary>The free bytes of a drive; 1 is A and 0 the current one.</summary>
    public static long DiskFree(int nDrive) => DiskFree(DriveLetter(nDrive));

    /// <summary>The free bytes of a drive; 0 on failure.</summary>
    public static long DiskFree(string? cDrive) => FileErrors.Attempt(0, () => Drive(cDrive).TotalFreeSpace);

    /// <summary>The capacity of the current drive.</summary>
    public static long DiskSpace() => DiskSpace("");

    /// <summary>The capacity of a drive; 1 is A and 0 the current one.</summary>
    public static long DiskSpace(int nDrive) => DiskSpace(DriveLetter(nDrive));

    /// <summary>The capacity of a drive; 0 on failure.</summary>
    public static long DiskSpace(string? cDrive) => FileErrors.Attempt(0, () => Drive(cDrive).TotalSize);

    private static string DriveLetter(int number) => number is >= 1 and <= 26 ? Chr((uint)('A' + number - 1)) : "";

    private static DriveInfo Drive(string? name) =>
        new(name is null or "" ? Environment.CurrentDirectory : Left(name, 1) + ":");

    private static int OnFolder(string? name, bool mustExist, int otherwise, Action<string> operation) =>
        FileErrors.Attempt<int?>(null, () =>
        {
            var path = FileErrors.Required(name);
            if (Folders.Exists(path) != mustExist)
            {
                return otherwise;
            }

            operation(path);
            return 0;
        }) ?? (name is null or "" ? -1 : (int)FError());
}
