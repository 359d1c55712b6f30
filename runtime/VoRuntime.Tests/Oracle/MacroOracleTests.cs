using Xunit.Abstractions;

namespace VoRuntime.Tests.Oracle;

/// <summary>Compares the macro compiler with the official one.</summary>
public class MacroOracleTests(ITestOutputHelper output)
{
    private readonly Random _random = new((int)Val(GetEnv("ORACLE_SEED")));

    [OracleFact]
    public void TheExamplesHaveTheOfficialValues() => Compare(MacroTests.Examples.Select(example => example.Macro));

    [OracleFact]
    public void GeneratedExpressionsAgree() =>
        Compare(
            Enumerable
                .Range(0, 10 * (int)Val(GetEnv("ORACLE_ROUNDS") ?? "20"))
                .SelectMany(_ => new[] { Number(3), Text(3), Logic(3) })
        );

    private void Compare(IEnumerable<string> macros)
    {
        var twins = new TwinCalls { Excuse = Excuse };
        OfficialRuntime.WithFreshState(() =>
        {
            TwinCalls.OfficialFunction("MCompile", typeof(string));
            foreach (string macro in macros)
            {
                foreach (string function in (string[])["Evaluate", "Type"])
                {
                    MacroTests.Variables.ForEach(variable =>
                        twins.Function("MemVarPut", variable.Name, variable.Value)
                    );
                    twins.Function(function, macro);
                }
            }
        });
        twins.AssertAgreement(output);
    }

    private static string Excuse(string call, string official, string shim) =>
        (official is "throws NullReferenceException" or "\"UE\"") && (call.Contains("iif(") || call.Contains("M->"))
            ? "X# fails to compile iif or M-> as an argument of a function with an IN parameter; the shim evaluates it"
        : official.StartsWith("Int64(42949", StringComparison.Ordinal) && shim == $"Float({official[6..^1]}, 0, 0)"
            ? "A wrapped DWORD plus an INT is an INT64 in X#, and a FLOAT of the same value in the shim"
        : null;

    private string Pick(params string[] choices) => choices[_random.Next(choices.Length)];

    private string Number(int depth) =>
        _random.Next(depth == 0 ? 1 : 7) switch
        {
            0 => Pick("n", "f", "M->n", "2", "15", "0.25", "1.5", "Len(s)", "Day(d)", "Val('2.50')"),
            1 or 2 => $"{Number(depth - 1)} {Pick("+", "-", "*", "/")} {Number(depth - 1)}",
            3 => $"{Pick("", "-", "Abs", "Integer")}({Number(depth - 1)})",
            4 => $"Len({Text(depth - 1)})",
            5 => $"Round({Number(depth - 1)}, 1)",
            _ => $"iif({Logic(depth - 1)}, n, {Number(depth - 1)})",
        };

    private string Text(int depth) =>
        _random.Next(depth == 0 ? 1 : 6) switch
        {
            0 => Pick("s", "'ab'", "\"\"", "[ Ab ]", "DToS(d)", "DToC(d + n)"),
            1 => $"{Text(depth - 1)} + {Text(depth - 1)}",
            2 => $"{Pick("Upper", "AllTrim", "Trim", "Descend")}({Text(depth - 1)})",
            3 => $"{Pick("Left", "Right", "SubStr", "PadR")}({Text(depth - 1)}, {Pick("2", "n")})",
            4 => $"{Pick("Str", "StrZero")}({Number(depth - 1)}{Pick("", ", 8, 2", ", 6")})",
            _ => $"iif({Logic(depth - 1)}, {Text(depth - 1)}, s)",
        };

    private string Logic(int depth) =>
        _random.Next(depth == 0 ? 1 : 6) switch
        {
            0 => Pick(".T.", ".f.", "d > 2024.01.01", "Empty(s)"),
            1 => $"{Logic(depth - 1)} {Pick(".and.", ".OR.")} {Logic(depth - 1)}",
            2 => $"{Pick("!", ".not. ")}({Logic(depth - 1)})",
            3 => $"{Number(depth - 1)} {Pick("=", "==", "<>", "<", ">=")} {Number(depth - 1)}",
            _ => $"{Text(depth - 1)} {Pick("=", "==", "!=", "<", ">", "<=", "$")} {Text(depth - 1)}",
        };
}
