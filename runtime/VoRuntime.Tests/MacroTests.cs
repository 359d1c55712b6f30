using VoRuntime;
using VoRuntime.Data;
using VoRuntime.Tests.Oracle;
using static VoRuntime.Data.DataFunctions;

[assembly: FunctionClass(typeof(VoRuntime.Tests.ProgramFunctions))]

namespace VoRuntime.Tests;

public static class ProgramFunctions
{
    public static int GlobalLimit = 10;

    public static string Tagged(string text, string mark = "*") => mark + text + mark;

    public static Usual SecondOf(Usual first = default, Usual second = default) => second;

    public static void Doubled(ref int number) => number *= 2;

    public static string Soundex(string text) => "own " + text;
}

public sealed class MacroTests : IDisposable
{
    internal static readonly List<(string Name, Usual Value)> Variables =
    [
        ("n", 7),
        ("s", "abc"),
        ("f", new VoFloat(1.5, 0, 1)),
        ("d", new VoDate(2024, 2, 28)),
        ("x", "n"),
    ];

    /// <summary>Macros with the values that the official runtime gives them.</summary>
    internal static readonly (string Macro, Usual Value)[] Examples =
    [
        ("7 / 2", new VoFloat(3.5, 2)),
        ("6 / 2", 3),
        ("1 + (INT)+2", 3),
        ("1 + 2 * 3 - n % 4", 4),
        ("2147483647 + 1", 2147483648L),
        ("1.50 * f", new VoFloat(2.25, 3)),
        (".5", new VoFloat(0.5, 1)),
        ("1e3", 1000.0),
        ("n ** 2", new VoFloat(49, 2)),
        ("Len(s) - 5", -2),
        ("Len(s) - Len('four')", uint.MaxValue),
        ("0x10 + 0b11 + 1_000", 1019),
        ("$1.5", new VoCurrency(1.5m)),
        ("1.5m", 1.5m),
        ("0h0A", new VoBinary([10])),
        ("'abc' = 'ab'", true),
        ("s != 'ab'", false),
        ("s == 'ab'", false),
        ("s # 'x'", true),
        ("s > 'ab'", false),
        ("'b' $ s", true),
        ("[a] + \"b\"\"c\"", "ab\"c"),
        ("e\"a\\tb\"", "a\tb"),
        ("#abc", new VoSymbol("ABC")),
        ("n>1.and.n<9", true),
        (".not. n > 1", false),
        ("n > 1 .xor. .t.", false),
        (".f. .and. missing", false),
        (".T. > .F.", true),
        (".t. && .f.", true),
        ("1 /* one */ + 1 // two", 2),
        ("2024.01.31 + 1", new VoDate(2024, 2, 1)),
        ("d - 2024.02.01", 27),
        ("{^2024-01-31}", new DateTime(2024, 1, 31)),
        ("{1, , 2}", new VoArray { 1, Usual.Nil, 2 }),
        ("{{1, 2}}[1, 2]", 2),
        ("Eval({|a, b| a + b}, 1, 2)", 3),
        ("Eval({|| PCount()}, 1, 2)", 2),
        ("iif(n > 9, missing, 'a')", "a"),
        ("1, 2", 2),
        ("Upper('a'", "A"),
        ("(1 + 2))", 3),
        ("Upper(nil)", ""),
        ("Left(s, f)", "a"),
        ("Str(n, , 2)", "         7.00"),
        ("Int(2.7) + (int) f", 3),
        ("word(_cast, -1)", 65535),
        ("&(x)", 7),
        ("M->n + _MEMVAR->n", 14),
        ("n++, n", 8),
        ("n += 2", 9),
        ("(fresh := 2, fresh * n)", 14),
        ("_and(6, 3) + _or(1, 8) + (6 ~ 3) + (1 << 3)", 24),
        ("System.Math.Max(1, 2)", 2),
        ("Int32.MaxValue", int.MaxValue),
        ("s:ToUpper() + NTrim(s:Length)", "ABC3"),
        ("System.Text.StringBuilder{'a'}:ToString()", "a"),
        ("Error{}:&('Tries')", 0),
        ("nil", new Usual(null)),
    ];

    private readonly PrivateScope _scope = MemVarScope();
    private readonly XSharpDialect _dialect = RuntimeState.Dialect;

    public MacroTests()
    {
        RuntimeState.Reset();
        RuntimeState.Dialect = XSharpDialect.VO;
        Variables.ForEach(variable => MemVar[variable.Name] = variable.Value);
    }

    public static TheoryData<string> ExampleMacros => [.. Examples.Select(example => example.Macro)];

    public void Dispose()
    {
        _scope.Dispose();
        RuntimeState.Dialect = _dialect;
    }

    [Theory]
    [MemberData(nameof(ExampleMacros))]
    public void GivesTheOfficialValue(string macro) =>
        Assert.Equal(
            Values.Describe(Examples.Single(example => example.Macro == macro).Value),
            Values.Describe(Evaluate(macro))
        );

    [Theory]
    [InlineData("tagged('a') + TAGGED(s, '-')", "*a*-abc-")]
    [InlineData("SecondOf(1, 'b', 3)", "b")]
    [InlineData("Soundex('a')", "own a")]
    [InlineData("Doubled(@n), NTrim(n)", "14")]
    [InlineData("NTrim(globallimit + n)", "17")]
    [InlineData("Eval({|a| Eval({|b| a + b}, 'y')}, 'x')", "xy")]
    [InlineData("&x := 'z', n", "z")]
    [InlineData("a := {'p', 'q'}, i := 1, a[i++] += '!', a[1] + NTrim(i)", "p!2")]
    public void SeesTheProgram(string macro, string expected) => Assert.Equal(expected, (string)Evaluate(macro));

    [Theory]
    [InlineData("n * * 2", EG_SYNTAX, "column 5")]
    [InlineData("1 +", EG_SYNTAX, "Unexpected end")]
    [InlineData("'open", EG_SYNTAX, "Unterminated")]
    [InlineData("1 := 2", EG_SYNTAX, "cannot be assigned")]
    [InlineData("99999999999999999999", EG_SYNTAX, "Invalid number")]
    [InlineData("NoSuch(1)", EG_NOFUNC, "NoSuch")]
    [InlineData("Upper()", EG_ARG, "Upper")]
    [InlineData("Upper(n)", EG_DATATYPE, "STRING")]
    [InlineData("missing", EG_NOVAR, "missing")]
    [InlineData("NoSuch{}", EG_NOCLASS, "NoSuch")]
    public void ReportsWhatIsWrong(string macro, Gencode code, string text)
    {
        Error error = Assert.Throws<Error>(() => Evaluate(macro));
        Assert.Equal(code, (Gencode)error.Gencode);
        Assert.Contains(text, error.Description);
        Assert.Equal("UE", Type(macro));
    }

    [Fact]
    public void CompilesOnceAndLooksNamesUpOnEachRun()
    {
        _Codeblock macro = MCompile("n * 2");
        MemVar["n"] = 4;
        Assert.Same(macro, MCompile("n * 2"));
        Assert.Equal(8, (int)MExec(macro));
        Assert.Equal("{|| n * 2 }", macro.ToString());
    }

    [Fact]
    public void ReturnsACodeblockWithoutRunningIt()
    {
        Codeblock block = Evaluate("{|a, b| a - b}");
        Assert.Equal((2, 3, "{|a, b| a - b}"), (block.PCount(), (int)Eval(block, 5, 2), block.ToString()));
    }

    [Fact]
    public void ReleasesTheVariablesThatItCreates()
    {
        Evaluate("temporary := 1");
        Assert.False(MemVarTryGet("temporary", out _));
    }

    [Fact]
    public void RefusesEndlessNestingWithoutCrashing() =>
        Assert.Throws<InsufficientExecutionStackException>(() => Evaluate(new string('(', 200_000) + "1"));
}
