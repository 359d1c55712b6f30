namespace NativeResources
{
    using System;
    using System.Collections.Generic;
    using System.IO;
    using System.Linq;

    /// <summary>Finds files as Windows would: with either slash, and in any letter case.</summary>
    internal sealed class FileFinder
    {
        private readonly string[] folders;

        public FileFinder(IEnumerable<string> includePaths) =>
            folders = new[] { "." }.Concat(includePaths).Select(Path.GetFullPath).ToArray();

        public SortedSet<string> Found { get; } = new SortedSet<string>(StringComparer.Ordinal);

        /// <summary>A header is looked for beside the file that names it first, anything else there last.</summary>
        public string Find(string written, Token place, bool isHeader = false)
        {
            var own = new[] { Path.GetDirectoryName(place.File) };
            var path = (isHeader ? own.Concat(folders) : folders.Concat(own))
                .Select(folder => MatchCase(Path.GetFullPath(Path.Combine(folder, written.Replace('\\', '/')))))
                .FirstOrDefault(File.Exists) ?? throw new ScriptError(place, $"The file '{written}' is not found.");
            Found.Add(path);
            return path;
        }

        private static string MatchCase(string path)
        {
            if (File.Exists(path) || Directory.Exists(path) || Path.GetDirectoryName(path) == null) return path;
            var folder = MatchCase(Path.GetDirectoryName(path));
            var entries = Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder) : new string[0];
            return entries.OrderBy(entry => entry, StringComparer.Ordinal)
                .FirstOrDefault(entry => entry.Equals(path, StringComparison.OrdinalIgnoreCase)) ?? path;
        }
    }
}
