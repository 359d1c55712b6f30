namespace NativeResources
{
    using System;
    using System.Collections.Generic;
    using System.ComponentModel;
    using System.Diagnostics;
    using System.IO;
    using System.Linq;
    using System.Text.RegularExpressions;

    /// <summary>rc.exe, llvm-rc or windres.</summary>
    internal sealed class ResourceCompiler
    {
        public const string OutputName = "all.res";

        private readonly string path;

        public ResourceCompiler(string path) => this.path = path;

        /// <summary>llvm-rc comes first, because its output is that of rc.exe.</summary>
        public static List<ResourceCompiler> OnPath()
        {
            var programs = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
                .Where(folder => Directory.Exists(folder) && Path.IsPathRooted(folder)).SelectMany(FilesIn).ToList();
            return new[] { @"^llvm-rc(-\d+)?(\.exe)?$", @"^(\w+-w64-mingw32-)?windres(\.exe)?$" }
                .SelectMany(pattern => programs.Where(program => Regex.IsMatch(Path.GetFileName(program), pattern)).Take(1))
                .Select(program => new ResourceCompiler(program)).ToList();
        }

        private static IEnumerable<string> FilesIn(string folder)
        {
            try
            {
                return Directory.GetFiles(folder).OrderBy(file => file, StringComparer.Ordinal);
            }
            catch (UnauthorizedAccessException)
            {
                return new string[0];
            }
        }

        private string Arguments
        {
            get
            {
                var name = Path.GetFileName(path).ToLowerInvariant();
                if (name.Contains("windres")) return $"--preprocessor=cat -c 1252 -l 0x409 -O res -i all.rc -o {OutputName}";
                return $"{(name.Contains("llvm") ? "/no-preprocess" : "/nologo")} /x /c 1252 /l 409 /fo {OutputName} all.rc";
            }
        }

        /// <summary>Gives what the compiler said if it failed, else null.</summary>
        public string Compile(IEnumerable<Statement> statements, string folder)
        {
            File.WriteAllLines(Path.Combine(folder, "all.rc"), statements.Select(statement => statement.Text));
            var start = new ProcessStartInfo(path, Arguments)
            {
                WorkingDirectory = folder, UseShellExecute = false, CreateNoWindow = true, RedirectStandardOutput = true, RedirectStandardError = true,
            };
            try
            {
                using (var process = Process.Start(start))
                {
                    var errors = process.StandardError.ReadToEndAsync();
                    var said = process.StandardOutput.ReadToEnd() + errors.Result;
                    process.WaitForExit();
                    return process.ExitCode == 0 ? null : Regex.Replace(said, @"\s+", " ").Trim();
                }
            }
            catch (Win32Exception error)
            {
                throw new ScriptError(null, $"The resource compiler '{path}' does not start: {error.Message}");
            }
        }

        /// <summary>The compilers know only the restated script, so the first statement that fails is found by halving.</summary>
        public ScriptError Blame(List<Statement> statements, string folder)
        {
            var (sound, failing) = (0, statements.Count);
            while (failing - sound > 1)
            {
                var middle = (sound + failing) / 2;
                if (Compile(statements.Take(middle), folder) == null) sound = middle;
                else failing = middle;
            }
            var culprit = statements[failing - 1];
            return new ScriptError(culprit.Start, $"{culprit.Name} {culprit.Type}: {Compile(statements.Take(failing), folder)}".Trim());
        }
    }
}
