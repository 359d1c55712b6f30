using Xunit.Abstractions;
using static VoRuntime.Tests.Oracle.TwinCalls;

namespace VoRuntime.Tests.Oracle;

/// <summary>Compares the array, type, error and memvar functions with the official ones.</summary>
public class CoreFunctionOracleTests(ITestOutputHelper output)
{
    private static readonly Usual[] Positions = [Usual.Nil, 0, 1, 2, 4, 5, 6, 9, -1, -3, 2.5, "x"];

    private static readonly Func<VoArray>[] Arrays =
    [
        () => null,
        () => [],
        () => [7],
        () => [3, 1, 2.0, 1, 5],
        () => ["ab", "abc", "B", "a", "ab "],
        () => [2, Usual.Nil, "a", new VoArray { 1, new VoArray() }, new VoDate(2024, 1, 31), true],
    ];

    private static readonly Usual[] Sought = [1, 5, "ab", "", Usual.Nil, Macro("{|x| IsNumeric(x) .and. x > 2}")];

    [OracleFact]
    public void ArrayFunctionsAgree() =>
        Compare(twins =>
        {
            foreach (Func<VoArray> array in Arrays)
            {
                Each("ALen ATail AClone ACloneShallow ADim ADimPic ArrayProtect ArrayDeProtect Empty", name =>
                    twins.Function(name, Typed(array, name))
                );
                foreach (uint position in new uint[] { 0, 1, 2, 5, 6, 7 })
                {
                    Each("ADel ATrueDel AIns ASize ArrayGet", name => twins.Function(name, array(), position));
                    Each("ArrayPut ArraySwap", name => twins.Function(name, array(), position, (Usual)"new"));
                    twins.Function("AAdd", array(), (Usual)"new", position);
                    twins.Function("ArrayCreate", position);
                    twins.Function("AReplicate", (Usual)"x", position);
                    twins.Function("ArrayNew", [new Usual[] { position, 2 }]);
                }
                twins.Function("AAdd", array(), Usual.Nil);
                foreach (
                    (Usual start, Usual count) in Positions.SelectMany(_ => Positions, (start, count) => (start, count))
                )
                {
                    foreach (Usual sought in Sought)
                    {
                        Each("AScan AScanExact", name => twins.Function(name, array(), sought, start, count));
                    }
                    twins.Function("AFill", array(), (Usual)0, start, count);
                    twins.Function("ASort", array(), start, count, Usual.Nil);
                    twins.Function("ASort", array(), start, count, Macro("{|x, y| x >= y}"));
                    Each("AEval AEvalA AEvalOld", name =>
                        twins.Function(name, array(), (Codeblock)Macro("{|x, i| i * 10}"), start, count)
                    );
                    foreach (Usual position in new Usual[] { Usual.Nil, 0, 3, 9 })
                    {
                        twins.Function("ACopy", (Usual)(array() ?? []), (Usual)ArrayCreate(4), start, count, position);
                    }
                }
            }
        });

    [OracleFact]
    public void SortingAndBisectingAgreeOnLongArraysWithTies() =>
        Compare(twins =>
        {
            var random = new Random(1);
            for (int length = 0; length < 80; length++)
            {
                VoArray rows = new(Enumerable.Range(0, length).Select(i => (Usual)new VoArray { random.Next(9), i }));
                VoArray words = new(
                    Enumerable.Range(0, length).Select(_ => (Usual)"abcab"[random.Next(3)..random.Next(3, 6)])
                );
                twins.Function("ASort", AClone(rows), Usual.Nil, Usual.Nil, Macro("{|x, y| x[1] < y[1]}"));
                twins.Function("ASort", AClone(rows), Usual.Nil, Usual.Nil, Macro("{|x, y| x[1] <= y[1]}"));
                twins.Function(
                    "ASortEx",
                    AClone(rows),
                    (Usual)1,
                    (Usual)(-1),
                    (Codeblock)Macro("{|x, y| x[1] - y[1]}")
                );
                twins.Function("ASort", words, Usual.Nil, Usual.Nil, Usual.Nil);
                VoArray sorted = new(rows.Select(row => row[0]).Order());
                for (int sought = -1; sought < 10; sought++)
                {
                    Each("AScanBin AScanBinExact", name => twins.Function(name, sorted, (Usual)sought));
                    twins.Function("AScanBin", sorted, Macro($"{{|x| {sought} - x}}"));
                }
            }
        });

    [OracleFact]
    public void TypeFunctionsAgree() =>
        Compare(twins =>
        {
            foreach (
                Usual value in EdgeValues.Usuals.Concat([
                    new VoArray(),
                    new VoArray { 1 },
                    Macro("{|| 1}"),
                    " \t\r\n",
                    "\u00a0",
                ])
            )
            {
                Each(
                    "IsNil IsArray IsBinary IsByRef IsCodeBlock IsCurrency IsDate IsDateTime IsDecimal IsFloat IsFractional IsInt64 IsInteger "
                        + "IsLogic IsLong IsNumeric IsObject IsPtr IsString IsSymbol UsualType UsualVal ValType Len Empty EnforceNumeric __CanEval",
                    name => twins.Function(name, value)
                );
                twins.Function("Default", value, (Usual)"default");
                if (Usual.ToObject(value) is { } content and not (Codeblock or IntPtr))
                {
                    twins.Function("Empty", content);
                }
            }
            for (uint code = 0; code < 100; code++)
            {
                Each("EmptyUsual TypeString ErrString", name => twins.Function(name, code));
            }
        });

    [OracleFact]
    public void MemVarFunctionsAgree() =>
        Compare(twins =>
        {
            var random = new Random(2);
            string[] names = ["oracleA", "ORACLEA", "oracleB", "other_1"];
            for (int step = 0; step < 300; step++)
            {
                string name = names[random.Next(names.Length)];
                twins.Function(
                    random.Next(2) == 0 ? "MemVarPut" : "MAssign",
                    name,
                    random.Next(2) == 0 ? (Usual)step : (Usual)$"v{step}"
                );
                twins.Function("StrEvaluate", "&oracleA.x &oracleB&other_1, a & b &none. && &");
                name = names[random.Next(names.Length)];
                twins.Function(random.GetItems(["MemVarRelease", "MemVarClear", "MemVarGet", "VarGet"], 1)[0], name);
                twins.Function("_MRelease", "oracle?", random.Next(2) == 0);
                twins.Function("_PrivateCount", false);
            }
        });

    private static object[] Typed(Func<VoArray> array, string name) => [array() ?? (name == "Empty" ? [] : null)];

    private static void Each(string names, Action<string> call) => System.Array.ForEach(names.Split(' '), call);

    private static string Excuse(string call, string official, string shim) =>
        (official, shim) switch
        {
            ("throws InvalidCastException", "throws Error(33)") =>
                "X# fails while it builds its data type error; the shim raises that error",
            ("throws Exception", "throws Error(14)") =>
                "Releasing a missing memvar is a plain Exception in X#, and EG_NOVAR in the shim",
            _ when call.StartsWith("ErrString", StringComparison.Ordinal) && official.Split(' ').Length > 4 =>
                "The short name of an error is X#'s; a text that explains is the shim's own",
            _ => null,
        };

    private void Compare(Action<TwinCalls> calls)
    {
        var twins = new TwinCalls { Excuse = Excuse };
        OfficialRuntime.WithFreshState(() => calls(twins));
        twins.AssertAgreement(output);
    }
}
