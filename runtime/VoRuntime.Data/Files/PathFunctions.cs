using static VoRuntime.VoFunctions;

namespace VoRuntime.Data;

// File names and attributes as text; nothing here touches the disk.
public static partial class DataFunctions
{
    /// <summary>Splits a path into drive, folder, name and extension, each with its punctuation.</summary>
    public static void _SplitPath(string? cPath, out string cDrive, out string cDir, out string cName, out string cExt)
    {
        var path = cPath ?? "";
        var folder = CharPos(path, 2) == ":" ? 2 : 0;
        var name = Math.Max(folder, path.LastIndexOfAny(['\\', '/']) + 1);
        var extension = path.LastIndexOf('.') is var dot && dot >= name ? dot : path.Length;
        cDrive = path.Substring(0, folder);
        cDir = path.Substring(folder, name - folder);
        cName = path.Substring(name, extension - name);
        cExt = path.Substring(extension);
    }

    /// <inheritdoc cref="_SplitPath"/>
    public static void SplitPath(
        string? pszPathName,
        ref string pszDrive,
        ref string pszDir,
        ref string pszFile,
        ref string pszExt
    ) => _SplitPath(pszPathName, out pszDrive, out pszDir, out pszFile, out pszExt);

    /// <summary>Splits a path into those of four buffers that are not null.</summary>
    public static void SplitPath(Psz pszPathName, Psz pszDrive, Psz pszDir, Psz pszFile, Psz pszExt)
    {
        _SplitPath(Psz2String(pszPathName), out var drive, out var folder, out var name, out var extension);
        foreach (
            var (buffer, part) in new[] { (pszDrive, drive), (pszDir, folder), (pszFile, name), (pszExt, extension) }
        )
        {
            if (buffer.Address != IntPtr.Zero)
            {
                MemCopyString(buffer.Address, part, SLen(part) + 1);
            }
        }
    }

    /// <summary>The name of a file without its folder and without blanks before the extension.</summary>
    public static string? AdjustFName(string? cFileName)
    {
        _SplitPath(cFileName, out _, out _, out var name, out var extension);
        return cFileName is null or ""
            ? null
            : name.TrimEnd() + (At(".", cFileName) > 1 && extension != "." ? extension : "");
    }

    /// <summary>Applies <see cref="AdjustFName"/> to a variable and returns it.</summary>
    public static string? AdjustFNameA(ref string? cFileName) => cFileName = AdjustFName(cFileName);

    /// <summary>
    /// A file mask: <c>*.*</c> is added to an empty string, a drive, or a folder with a final backslash.
    /// </summary>
    public static string GetFMask(string? cString) =>
        cString + (Right(cString, 1) is null or "" or ":" or "\\" ? "*.*" : "");

    /// <summary>The attribute bits that letters such as <c>HSD</c> stand for.</summary>
    public static uint String2FAttr(string? cAttr) =>
        (uint)AttributeLetters.Where(attribute => AtC(attribute.Letter, cAttr) > 0).Sum(attribute => attribute.Bit);

    /// <summary>The letters of attribute bits.</summary>
    public static string FAttr2String(uint dwAttributes) => LettersOf(dwAttributes, "DVAHRS");

    /// <inheritdoc cref="String2FAttr"/>
    public static uint GetFAttr(string? uAttributes) => String2FAttr(uAttributes);

    /// <summary>Attribute bits, as they are.</summary>
    public static uint GetFAttr(uint uAttributes) => uAttributes;

    private static (string Letter, int Bit)[] AttributeLetters =>
        [
            ("A", FC_ARCHIVED),
            ("C", FA_COMPRESSED),
            ("D", FA_DIRECTORY),
            ("H", FC_HIDDEN),
            ("R", FC_READONLY),
            ("S", FC_SYSTEM),
            ("V", FA_VOLUME),
        ];

    private static string LettersOf(uint attributes, string order) =>
        string.Concat(order.Where(letter => (attributes & String2FAttr(letter.ToString())) != 0));
}
