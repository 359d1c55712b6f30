namespace NativeResources
{
    using System;
    using System.Collections.Generic;
    using System.IO;
    using System.Linq;
    using System.Text;
    using System.Text.RegularExpressions;

    /// <summary>Does what rc.exe does before it parses. The other compilers would need a C compiler for that.</summary>
    internal sealed class Preprocessor
    {
        /// <summary>The constants of a VERSIONINFO resource, which scripts of X# projects use without a header.</summary>
        private const string Predefined = @"RC_INVOKED=1 _WIN32=1 VS_VERSION_INFO=1 VS_USER_DEFINED=100
            VS_FFI_SIGNATURE=0xFEEF04BDL VS_FFI_STRUCVERSION=0x10000L VS_FFI_FILEFLAGSMASK=0x3FL VS_FF_DEBUG=1L
            VS_FF_PRERELEASE=2L VS_FF_PATCHED=4L VS_FF_PRIVATEBUILD=8L VS_FF_INFOINFERRED=16L VS_FF_SPECIALBUILD=32L
            VOS_UNKNOWN=0L VOS_DOS=0x10000L VOS_OS216=0x20000L VOS_OS232=0x30000L VOS_NT=0x40000L VOS_WINCE=0x50000L
            VOS__BASE=0L VOS__WINDOWS16=1L VOS__PM16=2L VOS__PM32=3L VOS__WINDOWS32=4L VOS_DOS_WINDOWS16=0x10001L
            VOS_DOS_WINDOWS32=0x10004L VOS_OS216_PM16=0x20002L VOS_OS232_PM32=0x30003L VOS_NT_WINDOWS32=0x40004L
            VFT_UNKNOWN=0L VFT_APP=1L VFT_DLL=2L VFT_DRV=3L VFT_FONT=4L VFT_VXD=5L VFT_STATIC_LIB=7L VFT2_UNKNOWN=0L
            VFT2_DRV_PRINTER=1L VFT2_DRV_KEYBOARD=2L VFT2_DRV_LANGUAGE=3L VFT2_DRV_DISPLAY=4L VFT2_DRV_MOUSE=5L
            VFT2_DRV_NETWORK=6L VFT2_DRV_SYSTEM=7L VFT2_DRV_INSTALLABLE=8L VFT2_DRV_SOUND=9L VFT2_DRV_COMM=10L
            VFT2_DRV_INPUTMETHOD=11L VFT2_DRV_VERSIONED_PRINTER=12L";

        private static readonly Encoding Bytes = Encoding.GetEncoding(28591);

        private readonly Macros macros = new Macros();
        private readonly HashSet<string> readOnce = new HashSet<string>();
        private readonly FileFinder finder;
        private readonly Encoding defaultEncoding;
        private Encoding encoding;
        private int depth;

        public Preprocessor(FileFinder finder, Encoding encoding, IEnumerable<string> symbols)
        {
            (this.finder, this.encoding, defaultEncoding) = (finder, encoding, encoding);
            foreach (var symbol in Regex.Split(Predefined, @"\s+").Concat(symbols))
                macros.Define(Token.LinesOf(symbol.Contains("=") ? symbol.Replace('=', ' ') : symbol + " 1", "").First());
        }

        private enum Branch { Taken, Open, Closed }

        public List<Token> Output { get; } = new List<Token>();

        public void Read(string path)
        {
            if (readOnce.Contains(path)) return;
            var (text, isDecoded) = TextOf(path);
            var isHeader = Regex.IsMatch(path, @"\.[ch]$", RegexOptions.IgnoreCase);
            var branches = new Stack<Branch>();
            Token last = null;
            foreach (var line in Token.LinesOf(text, path))
            {
                last = line[0];
                foreach (var token in line) token.Encoding = encoding;
                var directive = last.Text == "#" ? line.ElementAtOrDefault(1)?.Text.ToLowerInvariant() ?? "" : null;
                var rest = line.Skip(2).ToList();
                if (Branches(directive, rest, branches, last) || branches.Any(branch => branch != Branch.Taken)) continue;
                if (!isDecoded) Decode(line);
                if (directive != null) Obey(directive, rest, last);
                else if (!isHeader) Output.AddRange(macros.Expand(line));
            }
            if (branches.Count > 0) throw new ScriptError(last, "An #if has no #endif.");
        }

        /// <summary>Without a byte order mark, a character stands for a byte, as a pragma may change the code page.</summary>
        private static (string Text, bool IsDecoded) TextOf(string path)
        {
            using (var reader = new StreamReader(path, Bytes, detectEncodingFromByteOrderMarks: true))
                return (reader.ReadToEnd(), reader.CurrentEncoding.CodePage != Bytes.CodePage);
        }

        private void Decode(List<Token> line)
        {
            foreach (var token in line) token.Text = encoding.GetString(Bytes.GetBytes(token.Text));
        }

        private bool Branches(string directive, List<Token> rest, Stack<Branch> branches, Token place)
        {
            var continues = directive == "elif" || directive == "else" || directive == "endif";
            if (!continues && directive != "if" && directive != "ifdef" && directive != "ifndef") return false;
            if (continues && branches.Count == 0) throw new ScriptError(place, $"This #{directive} has no #if.");
            var isOpen = continues ? branches.Pop() == Branch.Open : branches.All(branch => branch == Branch.Taken);
            if (directive == "endif") return true;
            bool Holds() => directive == "else" || (directive.EndsWith("def", StringComparison.Ordinal)
                ? macros.IsDefined(NameIn(rest, place)) == (directive == "ifdef")
                : Condition.Holds(rest, macros, place));
            branches.Push(!isOpen ? Branch.Closed : Holds() ? Branch.Taken : Branch.Open);
            return true;
        }

        private static string NameIn(List<Token> rest, Token place) =>
            rest.Count > 0 ? rest[0].Text : throw new ScriptError(place, "This directive needs a name.");

        private void Obey(string directive, List<Token> rest, Token place)
        {
            if (directive == "define" || directive == "undef") macros.Undefine(NameIn(rest, place));
            switch (directive)
            {
                case "define": macros.Define(rest); break;
                case "include": Include(Token.Join(NameIn(rest, place) == "<" ? rest : macros.Expand(rest)).Trim('"', '<', '>'), place); break;
                case "pragma": Pragma(string.Concat(rest.Select(token => token.Text)).ToLowerInvariant(), place); break;
                case "error": throw new ScriptError(place, $"#error {Token.Join(rest)}");
                case "undef": case "line": case "region": case "endregion": case "": break;
                default: throw new ScriptError(place, $"#{directive} is no directive of a resource script.");
            }
        }

        private void Include(string name, Token place)
        {
            // X#'s header holds what is predefined here.
            if (name.EndsWith("NativeResourceDefines.xh", StringComparison.OrdinalIgnoreCase)) return;
            if (++depth > 64) throw new ScriptError(place, $"'{name}' includes itself without end.");
            Read(finder.Find(name, place, isHeader: true));
            depth--;
        }

        private void Pragma(string text, Token place)
        {
            if (text == "once") readOnce.Add(place.File);
            var page = Regex.Match(text, @"^code_page\((\w+)\)").Groups[1].Value;
            if (page == "") return;
            try
            {
                encoding = page == "default" ? defaultEncoding : Encoding.GetEncoding(int.Parse(page));
            }
            catch (SystemException)
            {
                throw new ScriptError(place, $"{page} is no code page.");
            }
        }
    }
}
