// The build task of NativeResources.targets. MSBuild compiles it; it is no part of any program.
namespace NativeResources
{
    using System.Collections.Generic;
    using System.IO;
    using System.Linq;
    using System.Text;
    using Microsoft.Build.Framework;
    using Microsoft.Build.Utilities;

    public sealed class CompileNativeResources : Task
    {
        private const string NoCompiler =
            "No resource compiler is found for the .rc files. Install llvm-rc (the package llvm) or windres (binutils-mingw-w64), " +
            "or name one in the property NativeResourceCompiler.";

        public string[] Sources { get; set; } = { };
        public string[] Symbols { get; set; } = { };
        public string[] IncludePaths { get; set; } = { };
        public string[] AssemblyInfo { get; set; } = { };
        public int CodePage { get; set; }
        public string Compiler { get; set; }
        public string Icon { get; set; }
        public string Manifest { get; set; }
        public bool IsLibrary { get; set; }
        public string OutputStem { get; set; }

        [Output]
        public string[] FilesRead { get; set; }

        public override bool Execute()
        {
            var folder = Directory.CreateDirectory(OutputStem).FullName;
            var finder = new FileFinder(IncludePaths);
            File.Delete(OutputStem + ".res");
            try
            {
                Compile(ReadScript(finder, folder).Statements, folder);
                var compiled = File.ReadAllBytes(Path.Combine(folder, ResourceCompiler.OutputName));
                File.WriteAllBytes(OutputStem + ".res", Alignment.Padded(ControlClasses.Numbered(compiled)));
                Directory.Delete(folder, recursive: true);
            }
            catch (ScriptError error)
            {
                var line = error.Place?.Line ?? 0;
                Log.LogError(null, "XC5065", null, error.Place?.File ?? BuildEngine.ProjectFileOfTaskNode, line, line > 0 ? 1 : 0, 0, 0, "{0}", error.Message);
            }
            FilesRead = finder.Found.ToArray();
            return !Log.HasLoggedErrors;
        }

        private Script ReadScript(FileFinder finder, string folder)
        {
            var encoding = Encoding.GetEncoding(CodePage);
            var project = new Token { File = BuildEngine.ProjectFileOfTaskNode, Encoding = encoding };
            var preprocessor = new Preprocessor(finder, encoding, Symbols);
            foreach (var source in Sources) preprocessor.Read(finder.Find(source, project));
            var script = new Script(finder, folder);
            script.Add(preprocessor.Output);

            void AddText(string text) =>
                script.Add(Token.LinesOf(text, project.File).SelectMany(line => line).Select(token => project.With(token.Text, token.IsAfterSpace)));
            if (!script.Has("VERSIONINFO 16")) AddText(VersionInfo.ScriptFor(AssemblyInfo, IsLibrary));
            if (!string.IsNullOrEmpty(Icon) && script.Statements.All(each => each.Name != "32512" || each.Type != "ICON")) AddText($"32512 ICON \"{Icon}\"");
            if (!string.IsNullOrEmpty(Manifest) && !script.Has("24")) AddText($"{(IsLibrary ? 2 : 1)} 24 \"{Manifest}\"");
            return script;
        }

        private void Compile(List<Statement> statements, string folder)
        {
            if (statements.All(statement => statement.Type == ""))
            {
                // The header that every .res file starts with. Not every compiler takes a script without resources.
                var header = new byte[32];
                (header[4], header[8], header[9], header[12], header[13]) = (32, 255, 255, 255, 255);
                File.WriteAllBytes(Path.Combine(folder, ResourceCompiler.OutputName), header);
                return;
            }
            var compilers = string.IsNullOrEmpty(Compiler) ? ResourceCompiler.OnPath() : new List<ResourceCompiler> { new ResourceCompiler(Compiler) };
            if (compilers.Count == 0) throw new ScriptError(null, NoCompiler);
            // Each lacks a few statements that the other has.
            if (compilers.All(compiler => compiler.Compile(statements, folder) != null)) throw compilers[0].Blame(statements, folder);
        }
    }
}
