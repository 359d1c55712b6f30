using System.Text.RegularExpressions;

namespace VoRuntime.Fox;

/// <summary>Takes apart the commands that reach the runtime as text.</summary>
internal static class CommandText
{
    /// <summary>Matches the content of parentheses, with any nested ones and strings.</summary>
    public const string Balanced = """(?:"[^"]*"|'[^']*'|[^()"']|(?<open>\()|(?<-open>\)))*?(?(open)(?!))""";

    /// <summary>Matches a name as <see cref="Name"/> takes it.</summary>
    public const string NamePattern = $"""(?:\({Balanced}\)|"[^"]*"|'[^']*'|[^\s(]+)""";

    public static Match Match(string text, string pattern) =>
        Regex.Match(text, pattern, RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.CultureInvariant);

    /// <summary>A name as it stands, or the value of one in quotes, in parentheses or after an ampersand.</summary>
    public static string Name(string text) =>
        text.FirstOrDefault() is '(' or '"' or '\'' ? DataFunctions.Evaluate(text) : VoFunctions.StrEvaluate(text);

    /// <summary>The parts between the commas that are outside parentheses and strings.</summary>
    public static IEnumerable<string> Items(string list)
    {
        for (Match item = Match(list, $@"\G(?!$)(?<item>{Balanced})(?:,|$)"); item.Success; item = item.NextMatch())
        {
            yield return item.Groups["item"].Value.Trim();
        }
    }

    public static Error Invalid(string text) => new($"This part of a command cannot be understood: {text}");
}
