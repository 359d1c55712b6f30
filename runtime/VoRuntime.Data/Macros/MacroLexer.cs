using System.Globalization;
using System.Text.RegularExpressions;

namespace VoRuntime.Data;

/// <summary>Splits a macro's text into tokens.</summary>
internal sealed class MacroLexer(string text, bool allowSingleQuotes)
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string DottedWord = @"\.(?:AND|OR|XOR|NOT|NULL|T|F|Y|N)\.";

    // Longer operators come before those that they start with.
    private static readonly string[] Operators =
    [
        "<<=",
        ">>=",
        "**=",
        ":=",
        "+=",
        "-=",
        "*=",
        "/=",
        "%=",
        "^=",
        "&=",
        "|=",
        "~=",
        "==",
        "!=",
        "<>",
        "<=",
        ">=",
        "->",
        "++",
        "--",
        "**",
        "<<",
        ">>",
        "&&",
        "||",
        .. "+-*/%^=<>#$!&|~@(){}[],:.".Select(symbol => symbol.ToString()),
    ];

    private static readonly Regex Dotted = new(@"\G" + DottedWord, Options);
    private static readonly Regex Date = new(@"\G(\d{4})\.(\d\d?)\.(\d\d?)(?!\d)", Options);
    private static readonly Regex Timestamp = new(@"\G\{\^([^}]*)\}", Options);
    private static readonly Regex EmptyDate = new(@"\G\{\s*([-/.])\s*\1\s*\}", Options);
    private static readonly Regex Radix = new(
        @"\G0(?:x(?<hex>[\dA-F_]+)[LU]?|b(?<bits>[01_]+)U?|h(?<bytes>(?:[\dA-F]{2})*))",
        Options
    );
    private static readonly Regex Number = new(
        $@"\G(?<money>\$)?(?<digits>(?:\d[\d_]*)?(?:(?!{DottedWord})\.(?<decimals>\d*))?(?:E[+-]?\d+)?)"
            + @"(?<suffix>[LUMDS](?!\w))?",
        Options
    );

    private readonly List<MacroToken> _tokens = [];
    private int _position;

    private bool FollowsOperand => _tokens.Count > 0 && _tokens[_tokens.Count - 1].EndsOperand;

    public List<MacroToken> Read()
    {
        while (SkipBlanksAndComments())
        {
            _tokens.Add(Next());
        }
        _tokens.Add(new MacroToken(MacroTokenKind.End, "", text.Length));
        return _tokens;
    }

    private static bool StartsName(char next) => char.IsLetter(next) || next == '_';

    private char Peek(int offset = 0) => _position + offset < text.Length ? text[_position + offset] : '\0';

    private bool At(string expected) => string.CompareOrdinal(text, _position, expected, 0, expected.Length) == 0;

    private bool SkipBlanksAndComments()
    {
        while (_position < text.Length)
        {
            if (At("//") || (At("&&") && RuntimeState.Dialect is XSharpDialect.VO or XSharpDialect.FoxPro))
            {
                SkipPast("\n");
            }
            else if (At("/*"))
            {
                SkipPast("*/");
            }
            else if (Peek() == '\0' || char.IsWhiteSpace(Peek()) || (Peek() == ';' && EndsLine(_position + 1)))
            {
                _position++;
            }
            else
            {
                return true;
            }
        }
        return false;
    }

    private bool EndsLine(int from) => text.Skip(from).TakeWhile(next => next != '\n').All(char.IsWhiteSpace);

    private void SkipPast(string end) =>
        _position = text.IndexOf(end, _position + 2, StringComparison.Ordinal) is >= 0 and int found
            ? found + end.Length
            : text.Length;

    private MacroToken Next()
    {
        int start = _position;
        if (ReadLiteral() is { } value)
        {
            return new MacroToken(MacroTokenKind.Literal, text.Substring(start, _position - start), start, value);
        }
        if (StartsName(Peek()) || (At("@@") && StartsName(Peek(2))))
        {
            return NameOrWord(start);
        }
        if (Peek() == '.' && Take(Dotted) is { } dotted)
        {
            string word = dotted.Value.ToUpperInvariant();
            return word switch
            {
                ".T." or ".Y." => new MacroToken(MacroTokenKind.Literal, word, start, true),
                ".F." or ".N." => new MacroToken(MacroTokenKind.Literal, word, start, false),
                ".NULL." => new MacroToken(MacroTokenKind.Literal, word, start, new Usual(DBNull.Value)),
                _ => new MacroToken(MacroTokenKind.Operator, word, start),
            };
        }
        string symbol = Operators.FirstOrDefault(At) ?? throw MacroErrors.Syntax(text, start, $"Unexpected '{Peek()}'");
        _position += symbol.Length;
        return new MacroToken(MacroTokenKind.Operator, symbol, start);
    }

    // FoxPro's logical operators need no dots.
    private MacroToken NameOrWord(int start)
    {
        bool isEscaped = At("@@");
        _position += isEscaped ? 2 : 0;
        string name = ReadName();
        return RuntimeState.IsFoxPro && !isEscaped && name.ToUpperInvariant() is "AND" or "OR" or "XOR" or "NOT"
            ? new MacroToken(MacroTokenKind.Operator, $".{name.ToUpperInvariant()}.", start)
            : new MacroToken(MacroTokenKind.Name, name, start);
    }

    private Usual? ReadLiteral()
    {
        char first = Peek();
        switch (first)
        {
            case '"':
                return (Usual)ReadQuoted('"');
            case '\'':
                string quoted = ReadQuoted('\'');
                return allowSingleQuotes || quoted.Length != 1 ? (Usual)quoted : (Usual)(int)quoted[0];
            case '[' when !FollowsOperand:
                return (Usual)ReadQuoted(']');
            case 'e' or 'E' when Peek(1) == '"':
                return (Usual)ReadEscaped();
            case '#' when !FollowsOperand && StartsName(Peek(1)):
                _position++;
                return (Usual)new VoSymbol(ReadName());
            case '{' when RuntimeState.IsFoxPro && Take(EmptyDate) is not null:
                return (Usual)default(VoDate);
            case '{' when Take(Timestamp) is { } stamp:
                return DateTime.TryParse(
                    stamp.Groups[1].Value,
                    CultureInfo.InvariantCulture,
                    default,
                    out DateTime time
                )
                    ? (Usual)time
                    : throw MacroErrors.Syntax(text, stamp.Index, "Invalid date");
            case >= '0' and <= '9':
            case '.' or '$' when char.IsDigit(Peek(1)) && !FollowsOperand:
                return ReadNumber();
            default:
                return null;
        }
    }

    private string ReadName()
    {
        int start = _position;
        while (char.IsLetterOrDigit(Peek()) || Peek() == '_')
        {
            _position++;
        }
        return text.Substring(start, _position - start);
    }

    /// <summary>Reads up to the closing character. A doubled quote stands for one.</summary>
    private string ReadQuoted(char close)
    {
        int end = text.IndexOf(close, _position + 1);
        if (end < 0)
        {
            throw MacroErrors.Syntax(text, _position, "Unterminated string");
        }
        string content = text.Substring(_position + 1, end - _position - 1);
        _position = end + 1;
        return close != ']' && Peek() == close ? content + close + ReadQuoted(close) : content;
    }

    private string ReadEscaped()
    {
        Match literal = Take(new Regex(@"\Ge""((?:[^""\\]|\\.)*)""", Options))
            ?? throw MacroErrors.Syntax(text, _position, "Unterminated string");
        return Regex.Replace(literal.Groups[1].Value, @"\\(?:[xXuU]([\dA-Fa-f]{1,4})|(.))", escape => escape
                .Groups[1]
                .Success
                ? ((char)Convert.ToInt32(escape.Groups[1].Value, 16)).ToString()
            : "0abfnrtv".IndexOf(char.ToLowerInvariant(escape.Value[1])) is >= 0 and int known
                ? "\0\a\b\f\n\r\t\v"[known].ToString()
            : escape.Groups[2].Value);
    }

    private Usual ReadNumber()
    {
        int start = _position;
        try
        {
            return Take(Date) is { } date ? new VoDate(Part(date, 1), Part(date, 2), Part(date, 3))
                : Take(Radix) is { } radix ? FromRadix(radix)
                : FromDigits(Take(Number)!);
        }
        catch (Exception failure) when (failure is OverflowException or FormatException or ArgumentException)
        {
            throw MacroErrors.Syntax(text, start, "Invalid number");
        }

        static int Part(Match date, int group) => int.Parse(date.Groups[group].Value, CultureInfo.InvariantCulture);
    }

    private static Usual FromRadix(Match match)
    {
        if (match.Groups["bytes"] is { Success: true, Value: var bytes })
        {
            return new VoBinary([
                .. Enumerable.Range(0, bytes.Length / 2).Select(i => Convert.ToByte(bytes.Substring(i * 2, 2), 16)),
            ]);
        }
        bool isHex = match.Groups["hex"].Success;
        long value = Convert.ToInt64(match.Groups[isHex ? "hex" : "bits"].Value.Replace("_", ""), isHex ? 16 : 2);
        bool isLong = match.Value.EndsWith("L", StringComparison.OrdinalIgnoreCase) && value == (uint)value;
        return isLong ? (Usual)(int)value : Smallest(value);
    }

    private static Usual FromDigits(Match match)
    {
        string digits = match.Groups["digits"].Value.Replace("_", ""),
            suffix = match.Groups["suffix"].Value.ToUpperInvariant();
        if (match.Groups["money"].Success || suffix == "M")
        {
            decimal exact = decimal.Parse(digits, NumberStyles.Float, CultureInfo.InvariantCulture);
            return suffix == "M" ? (Usual)exact : (Usual)new VoCurrency(exact);
        }
        if (suffix is not ("D" or "S") && digits.All(char.IsDigit))
        {
            return Smallest(long.Parse(digits, CultureInfo.InvariantCulture));
        }
        double value = double.Parse(digits, NumberStyles.Float, CultureInfo.InvariantCulture);
        return suffix == "S" ? (Usual)(float)value
            : suffix != "D" && match.Groups["decimals"] is { Success: true } decimals
                ? (Usual)new VoFloat(value, decimals.Length)
            : (Usual)value;
    }

    private static Usual Smallest(long value) => value == (uint)value ? (Usual)(uint)value : (Usual)value;

    private Match? Take(Regex pattern)
    {
        Match match = pattern.Match(text, _position);
        _position += match.Length;
        return match.Success ? match : null;
    }
}
