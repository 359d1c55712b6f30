using System.Text.RegularExpressions;

namespace VoRuntime.Fox;

/// <summary>The DIR command.</summary>
internal static class FolderListing
{
    private const int NamesInLine = 4;

    public static void Run(string command)
    {
        Match parts = Regex.Match(
            command,
            @"^\s*(?:LIKE\s+)?(?<mask>.*?)\s*(?:\bTO\s+(?:PRINTER.*|FILE\s*(?<file>.+?)))?\s*$",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );
        string mask = CommandText.Name(parts.Groups["mask"].Value) is { Length: > 0 } given ? given : "*.dbf";
        List<string> lines = [.. Lines(mask)];
        if (parts.Groups["file"] is { Success: true } file)
        {
            FoxFunctions.StrToFile(string.Join("\r\n", lines) + "\r\n", CommandText.Name(file.Value));
        }
        else
        {
            lines.ForEach(line => VoFunctions.QOut(line));
        }
    }

    private static IEnumerable<string> Lines(string mask)
    {
        FileInfo[] files = [.. Files(mask).OrderBy(file => file.Name, StringComparer.OrdinalIgnoreCase)];
        if (files.Length == 0)
        {
            return ["No matching files found."];
        }
        if (mask.EndsWith(".dbf", StringComparison.OrdinalIgnoreCase))
        {
            return
            [
                Row("Database Table/DBF files", "# Records", "Last Update", "Size"),
                .. files.Select(TableRow),
                "",
                $"{files.Sum(file => file.Length)} bytes in {files.Length} files.",
            ];
        }
        IEnumerable<string> names = files
            .Select((file, index) => (Name: file.Name.ToUpperInvariant().PadRight(15), Line: index / NamesInLine))
            .GroupBy(file => file.Line, file => file.Name, (_, line) => string.Join(" ", line));
        return [$"Directory of {files[0].DirectoryName}", "", .. names, "", $"{files.Length,10} files found."];
    }

    // Masks ignore case, also where the file system does not.
    private static IEnumerable<FileInfo> Files(string mask)
    {
        string name = FoxFunctions.JustFName(mask);
        var folder = new DirectoryInfo(FileNames.Native(mask.Substring(0, mask.Length - name.Length) + "."));
        return (folder.Exists ? folder.GetFiles() : []).Where(file =>
            VoFunctions._Like(
                name.ToUpperInvariant(),
                file.Name.ToUpperInvariant() + (name.Contains('.') && !file.Name.Contains('.') ? "." : "")
            )
        );
    }

    private static string TableRow(FileInfo file)
    {
        using var reader = new BinaryReader(file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        object records = reader.ReadBytes(8) is { Length: 8 } header ? BitConverter.ToUInt32(header, 4) : "";
        return Row(file.Name.ToUpperInvariant(), records, new VoDate(file.LastWriteTime), file.Length);
    }

    private static string Row(string name, object records, object day, object size) =>
        $"{name,-30}{records,13}{day,21}{size,16}";
}
