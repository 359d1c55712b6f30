using System.Text.RegularExpressions;

namespace VoRuntime.Fox;

/// <summary>
/// The text of an ExecScript call. It may have declarations, assignments, calls, ?, IF, DO CASE, DO WHILE, FOR and
/// RETURN; its variables are all privates.
/// </summary>
internal sealed class Script(string text)
{
    private readonly Queue<string> _lines = new(
        Regex.Split(Regex.Replace(text, @";[ \t]*(\r\n?|\n)", " "), @"[\r\n]+")
            .Select(line => Regex.Replace(line, """("[^"]*"|'[^']*')|(&&|//).*""", "$1").Trim())
            .Where(line => line.Length > 0 && line[0] != '*')
    );

    private Usual[] _arguments = [];
    private Usual _result = true;

    private enum Flow { Next, Loop, Exit, Return }

    private string Keyword => _lines.Count == 0 ? "" : Split(_lines.Peek()).Keyword;

    public Usual Run(Usual[] arguments)
    {
        Func<Flow> body = Block("");
        _arguments = arguments;
        using (VoLanguage.MemVarScope())
        {
            body();
        }
        return _result;
    }

    private static (string Keyword, string Operands) Split(string line)
    {
        Match parts = CommandText.Match(line, @"^(?:(\?\??|=)|(DO\s+(?:CASE|WHILE)|END\s+\w+|\w+)\b(?!\s*:?=))(.*)$");
        string keyword = Regex.Replace(parts.Groups[1].Value + parts.Groups[2].Value, @"\s", "");
        return (parts.Success ? keyword.ToUpperInvariant() : "-", parts.Groups[3].Value.Trim());
    }

    // The parentheses make = a comparison.
    private static Func<Usual> Value(string expression) => DataFunctions.MCompile($"({expression})").Call;

    private static Func<Flow> Simple(Action action) =>
        () =>
        {
            action();
            return Flow.Next;
        };

    private static Func<Flow> Declare(string names, Action<string, int> declare)
    {
        string[] all = [.. CommandText.Items(names).Select(item => Regex.Match(item, @"^\w+(?=$|\s+(?i:AS)\b)").Value)];
        return all.Contains("")
            ? throw CommandText.Invalid(names)
            : Simple(() => Enumerable.Range(0, all.Length).ToList().ForEach(index => declare(all[index], index)));
    }

    private static void Private(string name, Usual value) => MemVars.Current.DeclarePrivate(name).Value = value;

    private static Func<Flow> Expression(string line)
    {
        Match assignment = CommandText.Match(
            line,
            $@"^(?<target>(?:[\w.:]|->|\[[^\]]*\]|\({CommandText.Balanced}\))+?)\s*:?=(?!=)(?<value>.*)$"
        );
        string target = assignment.Groups["target"].Value, source = assignment.Groups["value"].Value;
        if (CommandText.Match(target, @"^(?:m\.)?(\w+)$") is { Success: true } variable)
        {
            return Simple(() => VoFunctions.MemVarPut(variable.Groups[1].Value, Value(source)()));
        }
        return Simple(() => Value(assignment.Success ? $"{target} := {source}" : line)());
    }

    private static Flow Repeat(Func<bool> goesOn, Func<Flow> body, Action step)
    {
        for (; goesOn(); step())
        {
            if (body() is (Flow.Exit or Flow.Return) and var flow)
            {
                return flow == Flow.Return ? flow : Flow.Next;
            }
        }
        return Flow.Next;
    }

    /// <summary>The statements up to one of the keywords, which stays to be read.</summary>
    private Func<Flow> Block(params string[] ends)
    {
        List<Func<Flow>> statements = [];
        while (!ends.Contains(Keyword))
        {
            statements.Add(_lines.Count > 0 ? Statement(_lines.Dequeue()) : throw new Error($"{ends[0]} is missing"));
        }
        return () => statements.Select(statement => statement()).FirstOrDefault(flow => flow != Flow.Next);
    }

    private Func<Flow> ClosedBlock(params string[] ends)
    {
        Func<Flow> block = Block(ends);
        _lines.Dequeue();
        return block;
    }

    private Func<Flow> Statement(string line)
    {
        (string keyword, string rest) = Split(line);
        Usual[] Values() => [.. CommandText.Items(rest).Select(item => Value(item)())];

        return keyword switch
        {
            "LPARAMETERS" or "PARAMETERS" =>
                Declare(rest, (name, i) => Private(name, _arguments.ElementAtOrDefault(i))),
            "LOCAL" or "PRIVATE" => Declare(rest, (name, _) => Private(name, Usual.Nil)),
            "PUBLIC" => Declare(rest, (name, _) => VoLanguage.DeclarePublic(name)),
            "IF" => Choice(rest, "ELSEIF", "ELSE", "ENDIF"),
            "DOCASE" => Choice(".F.", "CASE", "OTHERWISE", "ENDCASE"),
            "DOWHILE" => While(rest),
            "FOR" => For(rest),
            "EXIT" => () => Flow.Exit,
            "LOOP" => () => Flow.Loop,
            "RETURN" => () => Return(rest),
            "?" => Simple(() => VoFunctions.QOut(Values())),
            "??" => Simple(() => VoFunctions.QQOut(Values())),
            "=" => Simple(() => Values()),
            _ => Expression(line),
        };
    }

    private Flow Return(string expression)
    {
        _result = expression.Length == 0 ? true : Value(expression)();
        return Flow.Return;
    }

    private Func<Flow> Choice(string condition, string next, string otherwise, string end)
    {
        Func<Flow> chosen = Block(end, next, otherwise);
        (string keyword, string rest) = Split(_lines.Dequeue());
        Func<Flow> other = keyword == next ? Choice(rest, next, otherwise, end)
            : keyword == otherwise ? ClosedBlock(end)
            : () => Flow.Next;
        string test = Regex.Replace(condition, @"(?i)\sTHEN$", "");
        return () => (bool)Value(test)() ? chosen() : other();
    }

    private Func<Flow> While(string condition)
    {
        Func<Flow> body = ClosedBlock("ENDDO");
        return () => Repeat(() => (bool)Value(condition)(), body, () => { });
    }

    private Func<Flow> For(string header)
    {
        Match parts = CommandText.Match(header, @"^(?:m\.)?(\w+)\s*:?=(.+?)\sTO\s(.+?)(?:\sSTEP\s(.+))?$");
        string name = parts.Success ? parts.Groups[1].Value : throw CommandText.Invalid(header);
        Func<Flow> body = ClosedBlock("ENDFOR", "NEXT");
        return () =>
        {
            MemVarAccess variables = VoLanguage.MemVar;
            variables[name] = Value(parts.Groups[2].Value)();
            Usual last = Value(parts.Groups[3].Value)();
            Usual step = parts.Groups[4].Success ? Value(parts.Groups[4].Value)() : 1;
            return Repeat(
                () => step < 0 ? variables[name] >= last : variables[name] <= last,
                body,
                () => variables[name] += step
            );
        };
    }
}
