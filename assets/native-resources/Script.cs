namespace NativeResources
{
    using System;
    using System.Collections.Generic;
    using System.IO;
    using System.Linq;
    using System.Text;
    using System.Text.RegularExpressions;

    internal sealed class Statement
    {
        public Token Start;
        public string Name = "", Type = "", Text;
    }

    /// <summary>Restates preprocessed resources in the plain ASCII that every resource compiler reads alike.</summary>
    internal sealed class Script
    {
        private const string MemoryFlags = "PRELOAD LOADONCALL FIXED MOVEABLE DISCARDABLE PURE IMPURE SHARED NONSHARED";
        private const string Structured = "ACCELERATORS DIALOG DIALOGEX MENU MENUEX STRINGTABLE TOOLBAR VERSIONINFO";

        private readonly FileFinder finder;
        private readonly string folder;
        private Queue<Token> rest;

        /// <summary>Images are copied to <paramref name="folder"/>, where the compiler will run.</summary>
        public Script(FileFinder finder, string folder) => (this.finder, this.folder) = (finder, folder);

        public List<Statement> Statements { get; } = new List<Statement>();

        public bool Has(string types) => Statements.Any(statement => types.Split(' ').Contains(statement.Type));

        public void Add(IEnumerable<Token> tokens)
        {
            for (rest = new Queue<Token>(tokens); rest.Count > 0;) Statements.Add(ReadStatement());
        }

        private Statement ReadStatement()
        {
            var start = rest.Peek();
            if (start.IsOneOf("LANGUAGE VERSION CHARACTERISTICS"))
                return new Statement { Start = start, Text = Print(TakeWhile(token => token.Line == start.Line && token.File == start.File), false) };
            var name = start.IsOneOf("STRINGTABLE") ? "" : TakeWord(start).ToUpperInvariant();
            var type = TakeWord(start).ToUpperInvariant();
            var flags = Print(TakeWhile(token => token.IsOneOf(MemoryFlags)), false);
            var isRaw = !Structured.Split(' ').Contains(type);
            var isFile = isRaw && !(rest.Count > 0 && rest.Peek().IsOneOf("BEGIN { LANGUAGE VERSION CHARACTERISTICS"));
            var body = isFile ? CopyFile(start) : Print(TakeBlock(start), isRaw);
            return new Statement { Start = start, Name = name, Type = type, Text = $"{name} {type} {flags} {body}" };
        }

        private List<Token> TakeWhile(Func<Token, bool> belongs)
        {
            var tokens = new List<Token>();
            while (rest.Count > 0 && belongs(rest.Peek())) tokens.Add(rest.Dequeue());
            return tokens;
        }

        /// <summary>A name, a type or a file name reaches to the next space.</summary>
        private string TakeWord(Token start)
        {
            var first = rest.Count > 0 ? rest.Dequeue() : throw new ScriptError(start, "This resource is not complete.");
            return first.IsString ? first.Text : first.Text + Token.Join(TakeWhile(token => !token.IsAfterSpace && !token.IsString && token.Text != "{"));
        }

        private List<Token> TakeBlock(Token start)
        {
            var tokens = TakeWhile(token => !token.IsOneOf("BEGIN {"));
            var depth = 0;
            do
            {
                var token = rest.Count > 0 ? rest.Dequeue() : throw new ScriptError(start, "This resource has no END.");
                depth += token.IsOneOf("BEGIN {") ? 1 : token.IsOneOf("END }") ? -1 : 0;
                tokens.Add(token);
            }
            while (depth > 0);
            return tokens;
        }

        private string CopyFile(Token start)
        {
            var path = finder.Find(Regex.Replace(TakeWord(start), "^L?\"|\"$", ""), start);
            var copy = $"{Statements.Count}.bin";
            File.WriteAllBytes(Path.Combine(folder, copy), File.ReadAllBytes(path));
            return $"\"{copy}\"";
        }

        private static string Print(List<Token> tokens, bool isRaw)
        {
            var text = new StringBuilder();
            Token previous = null;
            foreach (var token in tokens)
            {
                text.Append(previous != null && previous.Line != token.Line ? "\n" : " ");
                text.Append(token.IsString ? PrintString(token, isRaw) : char.IsDigit(token.Text[0]) ? token.Text.Replace('X', 'x').Replace('l', 'L') : token.Text.ToUpperInvariant());
                previous = token;
            }
            return text.ToString();
        }

        /// <summary>Raw data keeps its bytes. Other text that is not ASCII becomes a wide string of escapes.</summary>
        private static string PrintString(Token token, bool isRaw)
        {
            var text = Regex.Replace(token.Text, @"\s*\n\s*", @" \n");
            var isWide = text[0] == 'L';
            if (isRaw && !isWide)
                return Regex.Replace(text, @"[^\0-\x7f]+", match => string.Concat(token.Encoding.GetBytes(match.Value).Select(each => $"\\x{each:x2}")));
            if (!isWide)
            {
                text = Regex.Replace(text, @"\\\\|(?:\\(?<octal>[23][0-7]{2})|\\[xX](?<hex>[89a-fA-F][\da-fA-F]))+", match => Unescape(match.Value, token.Encoding));
                if (text.All(character => character < 128)) return text;
                text = "L" + Regex.Replace(text, @"\\\\|\\[xX]([\da-fA-F]{1,2})|\\([0-7]{1,3})", Widen);
            }
            return Regex.Replace(text, @"[^\0-\x7f]", match => $"\\x{(int)match.Value[0]:x4}");
        }

        private static string Unescape(string escapes, Encoding encoding) => escapes == @"\\" ? escapes
            : encoding.GetString(escapes.Split('\\').Skip(1).Select(each => char.IsDigit(each[0]) ? Convert.ToByte(each, 8) : Convert.ToByte(each.Substring(1), 16)).ToArray());

        /// <summary>An escape in a wide string would swallow the digits after it.</summary>
        private static string Widen(Match escape) => escape.Value == @"\\" ? escape.Value
            : $"\\x{(escape.Groups[1].Success ? Convert.ToInt32(escape.Groups[1].Value, 16) : Convert.ToInt32(escape.Groups[2].Value, 8)):x4}";
    }
}
