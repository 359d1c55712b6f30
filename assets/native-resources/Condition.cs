namespace NativeResources
{
    using System;
    using System.Collections.Generic;
    using System.Linq;
    using System.Text.RegularExpressions;

    /// <summary>The expression of an #if.</summary>
    internal sealed class Condition
    {
        private static readonly Dictionary<string, (int Level, Func<long, long, long> Apply)> Operators =
            new Dictionary<string, (int, Func<long, long, long>)>
            {
                ["||"] = (1, (a, b) => Number(a != 0 || b != 0)), ["&&"] = (2, (a, b) => Number(a != 0 && b != 0)),
                ["|"] = (3, (a, b) => a | b), ["^"] = (4, (a, b) => a ^ b), ["&"] = (5, (a, b) => a & b),
                ["=="] = (6, (a, b) => Number(a == b)), ["!="] = (6, (a, b) => Number(a != b)),
                ["<"] = (7, (a, b) => Number(a < b)), ["<="] = (7, (a, b) => Number(a <= b)),
                [">"] = (7, (a, b) => Number(a > b)), [">="] = (7, (a, b) => Number(a >= b)),
                ["<<"] = (8, (a, b) => a << (int)b), [">>"] = (8, (a, b) => a >> (int)b),
                ["+"] = (9, (a, b) => a + b), ["-"] = (9, (a, b) => a - b), ["*"] = (10, (a, b) => a * b),
                ["/"] = (10, (a, b) => b == 0 ? 0 : a / b), ["%"] = (10, (a, b) => b == 0 ? 0 : a % b),
            };

        private readonly Queue<Token> rest;
        private readonly Token place;

        private Condition(IEnumerable<Token> tokens, Token place) => (rest, this.place) = (new Queue<Token>(tokens), place);

        public static bool Holds(List<Token> tokens, Macros macros, Token place)
        {
            var text = Regex.Replace(Token.Join(tokens), @"\bdefined\s*(?:\(\s*(?<name>\w+)\s*\)|\s(?<name>\w+))",
                match => macros.IsDefined(match.Groups["name"].Value) ? " 1 " : " 0 ");
            var condition = new Condition(Token.LinesOf(text, place.File).SelectMany(macros.Expand), place);
            var value = condition.Choice();
            return condition.rest.Count == 0 ? value != 0 : throw condition.Malformed();
        }

        private static long Number(bool value) => value ? 1 : 0;

        private ScriptError Malformed() => new ScriptError(place, "This condition cannot be understood.");

        private bool Take(string text) => rest.Count > 0 && rest.Peek().Text == text && rest.Dequeue() != null;

        private long Choice()
        {
            var test = Binary(1);
            if (!Take("?")) return test;
            var (first, second) = (Choice(), Take(":") ? Choice() : throw Malformed());
            return test != 0 ? first : second;
        }

        private long Binary(int level)
        {
            var value = Operand();
            while (rest.Count > 0 && Operators.TryGetValue(rest.Peek().Text, out var next) && next.Level >= level)
            {
                rest.Dequeue();
                value = next.Apply(value, Binary(next.Level + 1));
            }
            return value;
        }

        private long Operand()
        {
            if (Take("!")) return Number(Operand() == 0);
            if (Take("~")) return ~Operand();
            if (Take("-")) return -Operand();
            if (Take("+")) return Operand();
            if (Take("("))
            {
                var value = Choice();
                return Take(")") ? value : throw Malformed();
            }
            var token = rest.Count > 0 ? rest.Dequeue() : throw Malformed();
            if (token.IsWord) return 0;
            var digits = token.Text.ToUpperInvariant().TrimEnd('U', 'L');
            if (!Regex.IsMatch(digits, @"^(0X[\dA-F]{1,16}|0[0-7]{0,20}|[1-9]\d{0,17})$")) throw Malformed();
            return Convert.ToInt64(digits, digits.Contains('X') ? 16 : digits[0] == '0' ? 8 : 10);
        }
    }
}
