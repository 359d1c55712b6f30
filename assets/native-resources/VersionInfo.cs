namespace NativeResources
{
    using System.Collections.Generic;
    using System.IO;
    using System.Linq;
    using System.Text.RegularExpressions;

    /// <summary>The version resource that the C# compiler makes from assembly attributes when it is given no .res file.</summary>
    internal static class VersionInfo
    {
        private static readonly Regex Attribute = new Regex(
            @"^\s*\[assembly:\s*[\w.:]*?Assembly(\w+?)(?:Attribute)?\(""((?:[^""\\]|\\.)*)""\)", RegexOptions.Multiline);

        /// <summary>Empty when the files give no version.</summary>
        public static string ScriptFor(IEnumerable<string> assemblyInfoFiles, bool isLibrary)
        {
            var values = new Dictionary<string, string>();
            foreach (var match in assemblyInfoFiles.SelectMany(path => Attribute.Matches(File.ReadAllText(path)).Cast<Match>()))
                values[match.Groups[1].Value] = Regex.Replace(match.Groups[2].Value, @"\\.", escape => escape.Value == "\\\"" ? "\"\"" : escape.Value);
            string First(params string[] names) => names.Where(values.ContainsKey).Select(name => values[name]).FirstOrDefault();
            var file = First("FileVersion", "Version");
            if (file == null) return "";
            var product = First("InformationalVersion") ?? file;
            var texts = new[]
            {
                ("Comments", First("Description")), ("CompanyName", First("Company")), ("FileDescription", First("Title")),
                ("FileVersion", file), ("LegalCopyright", First("Copyright")), ("LegalTrademarks", First("Trademark")),
                ("ProductName", First("Product")), ("ProductVersion", product),
            };
            var lines = texts.Where(text => !string.IsNullOrEmpty(text.Item2)).Select(text => $"VALUE \"{text.Item1}\", \"{text.Item2}\"");
            return $@"1 VERSIONINFO FILEVERSION {Numbers(file)} PRODUCTVERSION {Numbers(product)} FILEFLAGSMASK 0x3F FILEOS 4 FILETYPE {(isLibrary ? 2 : 1)}
                BEGIN
                    BLOCK ""StringFileInfo"" BEGIN BLOCK ""000004b0"" BEGIN {string.Join("\n", lines)} END END
                    BLOCK ""VarFileInfo"" BEGIN VALUE ""Translation"", 0, 1200 END
                END";
        }

        private static string Numbers(string version) => string.Join(", ", Regex.Match(version, @"^[\d.]*").Value.Split('.')
            .Select(part => ushort.TryParse(part, out var number) ? number : 0).Concat(new int[4]).Take(4));
    }
}
