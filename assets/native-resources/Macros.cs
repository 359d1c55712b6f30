namespace NativeResources
{
    using System.Collections.Generic;
    using System.Linq;

    /// <summary>The macros of the C preprocessor.</summary>
    internal sealed class Macros
    {
        private readonly Dictionary<string, (List<string> Parameters, List<Token> Body)> all =
            new Dictionary<string, (List<string>, List<Token>)>();

        private readonly HashSet<string> expanding = new HashSet<string>();

        public bool IsDefined(string name) => all.ContainsKey(name);

        public void Undefine(string name) => all.Remove(name);

        /// <summary>Takes what follows #define.</summary>
        public void Define(List<Token> tokens)
        {
            var at = 1;
            var hasParameters = tokens.Count > 1 && tokens[1].Text == "(" && !tokens[1].IsAfterSpace;
            var parameters = hasParameters ? ReadArguments(tokens, ref at).Select(Token.Join).ToList() : null;
            all[tokens[0].Text] = (parameters, tokens.Skip(at).ToList());
        }

        public List<Token> Expand(List<Token> tokens)
        {
            var result = new List<Token>();
            for (var at = 0; at < tokens.Count;)
            {
                var use = tokens[at++];
                var isCalled = at < tokens.Count && tokens[at].Text == "(";
                if (!all.TryGetValue(use.Text, out var macro) || expanding.Contains(use.Text) || (macro.Parameters != null && !isCalled))
                {
                    result.Add(use);
                    continue;
                }
                var body = macro.Parameters == null ? macro.Body : Substitute(macro.Body, macro.Parameters, ReadArguments(tokens, ref at));
                expanding.Add(use.Text);
                result.AddRange(Expand(Paste(body)).Select((token, index) => use.With(token.Text, index == 0 ? use.IsAfterSpace : token.IsAfterSpace)));
                expanding.Remove(use.Text);
            }
            return result;
        }

        private static List<List<Token>> ReadArguments(List<Token> tokens, ref int at)
        {
            var opening = tokens[at++];
            var arguments = new List<List<Token>> { new List<Token>() };
            for (var depth = 0; at < tokens.Count; at++)
            {
                var text = tokens[at].Text;
                depth += text == "(" ? 1 : text == ")" ? -1 : 0;
                if (depth < 0)
                {
                    at++;
                    return arguments;
                }
                if (depth == 0 && text == ",") arguments.Add(new List<Token>());
                else arguments.Last().Add(tokens[at]);
            }
            throw new ScriptError(opening, "The ')' of this macro is not on its line.");
        }

        private List<Token> Substitute(List<Token> body, List<string> parameters, List<List<Token>> arguments)
        {
            var result = new List<Token>();
            for (var at = 0; at < body.Count; at++)
            {
                var index = parameters.IndexOf(body[at].Text);
                var argument = arguments.ElementAtOrDefault(index) ?? new List<Token>();
                var (before, after) = (body.ElementAtOrDefault(at - 1)?.Text, body.ElementAtOrDefault(at + 1)?.Text);
                if (index < 0) result.Add(body[at]);
                else if (before == "#") result[result.Count - 1] = body[at].With($"\"{Token.Join(argument).Replace("\"", "\"\"")}\"", true);
                else result.AddRange((before == "##" || after == "##" ? argument : Expand(argument))
                    .Select((token, place) => place == 0 ? token.With(token.Text, body[at].IsAfterSpace) : token));
            }
            return result;
        }

        private static List<Token> Paste(List<Token> body)
        {
            var result = new List<Token>();
            for (var at = 0; at < body.Count; at++)
            {
                if (body[at].Text != "##") result.Add(body[at]);
                else if (result.Count > 0 && ++at < body.Count)
                    result[result.Count - 1] = body[at].With(result.Last().Text + body[at].Text, result.Last().IsAfterSpace);
            }
            return result;
        }
    }
}
