namespace NativeResources
{
    using System;
    using System.Collections.Generic;
    using System.Linq;
    using System.Text;
    using System.Text.RegularExpressions;

    internal sealed class ScriptError : Exception
    {
        public ScriptError(Token place, string message) : base(message) => Place = place;

        public Token Place { get; }
    }

    internal sealed class Token
    {
        private static readonly Regex Pattern = new Regex(
            @"(?<space>[^\S\n]+|[\x1a\0]|\\\n|/\*[\s\S]*?\*/|//.*|;.*)|\n|L?""(?:[^""]|"""")*""|\w+|&&|\|\||[<>=!]=|<<|>>|##|.");

        public string Text, File;
        public int Line;
        public bool IsAfterSpace;

        /// <summary>What the bytes and escapes of a string stand for.</summary>
        public Encoding Encoding;

        public bool IsString => Text.Length > 1 && Text.EndsWith("\"", StringComparison.Ordinal);

        public bool IsWord => !IsString && (char.IsLetter(Text[0]) || Text[0] == '_');

        /// <summary>The lines of a file that hold more than comments.</summary>
        public static IEnumerable<List<Token>> LinesOf(string text, string file)
        {
            var tokens = new List<Token>();
            var (line, isAfterSpace) = (1, true);
            foreach (Match match in Pattern.Matches(text.Replace("\r\n", "\n") + "\n"))
            {
                var isSpace = match.Groups["space"].Success || match.Value == "\n";
                if (!isSpace)
                    tokens.Add(new Token { Text = match.Value, File = file, Line = line, IsAfterSpace = isAfterSpace });
                isAfterSpace = isSpace;
                line += match.Value.Count(character => character == '\n');
                if (match.Value != "\n" || tokens.Count == 0) continue;
                yield return tokens;
                tokens = new List<Token>();
            }
        }

        public static string Join(IEnumerable<Token> tokens) =>
            string.Concat(tokens.Select(token => (token.IsAfterSpace ? " " : "") + token.Text)).Trim();

        public bool IsOneOf(string words) => Array.IndexOf(words.Split(' '), Text.ToUpperInvariant()) >= 0;

        public Token With(string text, bool isAfterSpace) =>
            new Token { Text = text, File = File, Line = Line, IsAfterSpace = isAfterSpace, Encoding = Encoding };
    }
}
