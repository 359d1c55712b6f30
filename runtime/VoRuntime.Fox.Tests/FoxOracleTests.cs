using System.Reflection;
using VoRuntime.Tests.Oracle;
using Xunit.Abstractions;

namespace VoRuntime.Fox.Tests;

/// <summary>
/// Calls functions and operators on the shim and on the official runtime, both in the FoxPro dialect.
/// </summary>
public class FoxOracleTests(ITestOutputHelper output) : FoxTest
{
    private const string Functions = """
        ADel AElement AIns ALen ALines ASubScript AllTrim At At_C AtC AtCC BitAnd BitClear BitLShift BitNot BitOr
        BitRShift BitSet BitTest BitXor Ceiling ChrTran ChrTranC DMY DToT Difference EVL GoMonth
        Hour Int IsBlank IsNull LTrim LeftC LenC MDY MToN Minute NToM Quarter RAt RAtC RTrim RightC Sec Sign StrConv
        StrExtract TToC TToD Transform Trim VarType Week
        """;

    private const string PathFunctions = "AddBs DefaultExt ForceExt ForcePath JustExt JustFName JustPath JustStem";

    private static readonly int Rounds = (int)Val(GetEnv("ORACLE_ROUNDS") ?? "60");
    private readonly Random _random = new((int)Val(GetEnv("ORACLE_SEED") ?? "1"));
    private readonly List<(string Member, string Text)> _differences = [];
    private readonly HashSet<string> _members = [];
    private int _calls, _crashes;

    private static Type Official =>
        Assembly.LoadFrom(Path.Combine(GetEnv("XSHARP_DIR"), "XSharp.VFP.dll")).GetType("XSharp.VFP.Functions");

    private static Usual[] Scalars =>
        [default, Null, true, 0, 7, -3, new VoFloat(2.56, 2), new VoCurrency(1.5m), "", " a", ConDate(2024, 2, 29)];

    [OracleFact]
    public void FunctionsAgree() =>
        Compare(() =>
        {
            Generate(Functions, ["a", "A", "b", "ab", " ", ",", "\t", "\n"]);
            Generate(PathFunctions, ["a", "bc", ".", Path.DirectorySeparatorChar.ToString()]);
        });

    [OracleFact]
    public void NilAndNullAgreeInOperators() =>
        Compare(() =>
        {
            Type theirs = OfficialRuntime.TypeNamed("XSharp.__Usual");
            foreach (MethodInfo method in typeof(Usual).GetMethods().Where(TakesTwoUsuals))
            {
                MethodInfo official = theirs.GetMethods().FirstOrDefault(other => HaveOneSignature(method, other));
                foreach (Usual value in official is null ? [] : Scalars)
                {
                    Call(method, official, value, Null);
                    Call(method, official, Null, value);
                    Call(method, official, value, Usual.Nil);
                    Call(method, official, Usual.Nil, value);
                }
            }
        });

    [OracleFact]
    public void BaseFunctionsFollowTheDialect() =>
        Compare(() =>
        {
            void Base(string name, params object[] arguments)
            {
                MethodInfo shim = typeof(VoFunctions).GetMethod(name, [.. arguments.Select(item => item.GetType())]);
                Call(shim, OfficialRuntime.Counterpart(shim), arguments);
            }

            foreach (Usual value in Scalars)
            {
                "AsString IsLogic IsNil UsualType ValType".Split().ToList().ForEach(name => Base(name, value));
            }
            for (int round = 0; round < Rounds * 5; round++)
            {
                Usual number = Pick<Usual>(_random.Next(-999, 99999), new VoFloat(_random.Next(-9999, 99999) / 8.0, 3));
                Base("Str", number, Pick<Usual>(default, 3, 8, 12), Pick<Usual>(default, 0, 2));
                Base("Val", Text(["1", "25", ".", "-", " ", "e", "$"]));
                Base("Like", Text(["a", "A", "*", "?"]), Text(["a", "A"]));
            }
        });

    // The shim's & and | also take logicals, as C# needs them for && and ||.
    private static bool TakesTwoUsuals(MethodInfo method) =>
        method is { IsStatic: true, Name: not ("op_BitwiseAnd" or "op_BitwiseOr") }
        && method.GetParameters().Select(p => p.ParameterType).SequenceEqual([typeof(Usual), typeof(Usual)]);

    // The shim takes any array where X# insists on a FoxPro one.
    private static bool HaveOneSignature(MethodInfo shim, MethodInfo official)
    {
        static IEnumerable<string> Types(MethodInfo method) =>
            method.GetParameters().Select(p => Values.CommonName(p.ParameterType).Replace("FoxArray", "Array"));

        return shim.Name == official.Name.Replace("__", "") && Types(shim).SequenceEqual(Types(official));
    }

    private static object ToOfficial(object value)
    {
        Type usual = OfficialRuntime.TypeNamed("XSharp.__Usual");
        switch (value)
        {
            case Usual { Type: __UsualType.Void }:
                return usual.GetField("_NIL", BindingFlags.Static | BindingFlags.Public).GetValue(null);
            case Usual { IsArray: true } array:
                return usual.GetConstructor([typeof(object)]).Invoke([ToOfficial(Usual.ToObject(array))]);
            case FoxArray array:
                Type type = Official.Assembly.GetType("XSharp.__FoxArray");
                object copy = Activator.CreateInstance(type, (uint)array.Rows, (uint)array.Columns);
                MethodInfo put = type.GetMethod("__SetElement", [usual, typeof(int)]);
                Enumerable.Range(0, array.Count).ToList().ForEach(i => put.Invoke(copy, [ToOfficial(array[i]), i]));
                return copy;
            case VoBinary[] items:
                var binaries = System.Array.CreateInstance(OfficialRuntime.TypeNamed("XSharp.__Binary"), items.Length);
                System.Array.Copy(System.Array.ConvertAll(items, item => ToOfficial(item)), binaries, items.Length);
                return binaries;
            default:
                return OfficialRuntime.FromShim(value);
        }
    }

    private static string Outcome(MethodInfo method, object[] arguments)
    {
        try
        {
            object[] passed = OfficialRuntime.IsUntyped(method) ? [OfficialRuntime.Usuals(arguments)] : arguments;
            string result = Values.Describe(method.Invoke(null, passed));
            return string.Join(" ", arguments.Select(Values.Describe).Where(text => text[0] == '{').Prepend(result));
        }
        catch (TargetInvocationException failure)
        {
            return failure.InnerException is NullReferenceException or IndexOutOfRangeException ? "crashes" : "throws";
        }
    }

    private void Compare(Action calls)
    {
        OfficialRuntime.WithFreshState(() =>
        {
            PropertyInfo dialect = OfficialRuntime.TypeNamed("XSharp.RuntimeState").GetProperty("Dialect");
            dialect.SetValue(null, Enum.ToObject(dialect.PropertyType, (int)XSharpDialect.FoxPro));
            RuntimeState.Dialect = XSharpDialect.FoxPro;
            calls();
        });
        output.WriteLine($"{_members.Count} members, {_calls} calls, {_crashes} that crash X#");
        var examples = _differences.GroupBy(item => item.Member).SelectMany(group => group.Take(6));
        Assert.True(_calls > 0 && _differences.Count == 0, string.Join("\n", examples.Select(item => item.Text)));
    }

    private void Call(MethodInfo shim, MethodInfo official, params object[] arguments)
    {
        string call = $"{shim.Name}({string.Join(", ", arguments.Select(Values.Describe))})";
        string expected = Outcome(official, [.. arguments.Select(ToOfficial)]), actual = Outcome(shim, arguments);
        _members.Add(shim.Name);
        _calls++;
        _crashes += expected == "crashes" ? 1 : 0;
        if (expected != actual && expected != "crashes")
        {
            _differences.Add((shim.Name, $"{call}: X# {expected}, shim {actual}"));
        }
    }

    private void Generate(string names, string[] pieces)
    {
        foreach (MethodInfo shim in typeof(FoxFunctions).GetMethods().Where(item => names.Split().Contains(item.Name)))
        {
            MethodInfo official = Official.GetMethods().FirstOrDefault(other => HaveOneSignature(shim, other));
            for (int round = 0; official is not null && round < Rounds; round++)
            {
                Call(shim, official, [.. shim.GetParameters().Select(parameter => Sample(parameter, pieces))]);
            }
        }
    }

    private object Sample(ParameterInfo parameter, string[] pieces) =>
        Values.CommonName(parameter.ParameterType) switch
        {
            "String" => Text(pieces),
            "String[]" => Some(() => Pick(pieces)),
            "Int32" => parameter.Name switch
            {
                "nFlags" or "nConversionSetting" => _random.Next(32),
                "nElementNumber" or "nOccurrence" => _random.Next(1, 4),
                "nRegionalIDType" => 0,
                _ => _random.Next(8),
            },
            "Int32[]" => Some(() => _random.Next(-99, 999)),
            "UInt32" => (uint)_random.Next(5),
            "Boolean" => Pick(true, false),
            "Binary" => Bytes(),
            "Binary[]" => Some(Bytes),
            "Float" => new VoFloat(_random.Next(-99999, 99999) / 64.0, 2),
            "Currency" => new VoCurrency(_random.Next(-99999, 99999) / 100m),
            "Date" => new VoDate(Moment()),
            "DateTime" => Moment(),
            "Array" or "FoxArray" => Counting(Pick(3u, 4u), Pick(0u, 3u, 4u)),
            "Usual[]" => Some(() => (Usual)_random.Next(99)),
            _ when parameter.Member.Name.StartsWith("Bit", StringComparison.Ordinal) => (Usual)_random.Next(-2, 40),
            _ => parameter.Name == "ArrayName" ? (Usual)Counting(1, 0) : Pick(Scalars),
        };

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private T[] Some<T>(Func<T> make) => [.. Enumerable.Range(0, _random.Next(3)).Select(_ => make())];

    private string Text(string[] pieces) => string.Concat(_random.GetItems(pieces, Pick(0, 1, 1, 2, 5, 12)));

    private VoBinary Bytes() => new(Some(() => (byte)_random.Next(256)));

    private DateTime Moment() => new DateTime(1990, 1, 1).AddSeconds(_random.Next());
}
