using System.Reflection;
using Xunit.Abstractions;

namespace VoRuntime.Tests.Oracle;

/// <summary>Compares the shim with the official runtime. ORACLE_ROUNDS and ORACLE_SEED widen the search.</summary>
public class FunctionOracleTests(ITestOutputHelper output)
{
    private static readonly Dictionary<string, string> Families = new()
    {
        ["strings"] =
            "SLen AllTrim LTrim RTrim Trim Left Right SubStr SubS SubStr2 SubStr3 __SubStr CharPos Stuff "
            + "StrTran Space Buffer Replicate Repl SClone CharOdd CharEven CharMix PadR PadL PadC Pad At At2 At3 "
            + "AtC AtC2 RAt RAt2 RAt3 Instr Occurs Occurs2 Occurs3 Like _Like SoundEx MBAllTrim MBAt MBAt2 MBAt3 "
            + "MBAtC MBAtC2 MBLEFT MBLen MBLTrim MBRat MBRat2 MBRat3 MBRight MBRTrim MBSLen MBStuff MBSubstr "
            + "MBSubstr2 MBSubstr3 MBTrim TruePath",
        ["characters"] =
            "Asc AscA AscW Chr ChrA ChrW Upper Lower Proper UpperA LowerA ProperA IsAlpha IsAlNum IsAlphaNum "
            + "IsDigit IsBDigit IsXDigit IsSpace IsUpper IsLower String2Bytes C2Hex _C2Hex Hex2C QPEncString "
            + "Crypt CryptA CryptRaw",
        ["memos"] =
            "MLCount MemLines MLCount1 MemoLine MLine MLine3 MLPos MLPos2 MLcToPos MPosToLc MemoTran HardCR "
            + "ATLine ATLine2 ATCLine ATCLine2 RAtLine RATLine2 MBAtLine MBAtLine2",
        ["numbers as text"] =
            "Str Str1 Str2 Str3 _Str3 _Str __Str StrFloat StrInt StrLong StrZero NTrim Val StrToFloat",
        ["pictures"] = "Transform Unformat",
        ["conversions"] =
            "AsString _AsString AsPadr AsHexString Descend DescendA LTOC CTOL ToWord Float2Long Object2Float "
            + "String2Symbol String2Atom Symbol2String AsSymbol SysAddAtom SysAddAtomUpperA SysCompAtom "
            + "ConcatAtom ConcatAtom3 ConcatAtom4 ConcatAtom5 Psz2String PszLen EmptyPSZ StringAlloc",
        ["binary"] =
            "__String2Bytes __Bytes2String Bin2I Bin2W Bin2L Bin2DW Bin2Int64 Bin2Ptr Bin2Real4 Bin2Real8 "
            + "Bin2Date Bin2Logic Bin2F I2Bin W2Bin L2Bin DW2Bin I642Bin Ptr2Bin Real42Bin Real82Bin Date2Bin "
            + "Logic2Bin F2Bin LoByte HiByte LoWord HiWord MakeWord MakeShort MakeLong MakeDWord SwapByte "
            + "SwapWord SwapShort SwapDWord SwapLong SwapInt SwapQWord SwapInt64 RGB PaletteRGB GetRValue "
            + "GetGValue GetBValue CMYK GetCValue GetMValue GetYValue GetKValue MAKEROP4 MAKELANGID MAKELCID",
        ["maths"] =
            "Abs AbsFloat AbsInt AbsLong AbsShort AbsReal4 AbsReal8 Mod Ceil Floor Integer Frac Round "
            + "FloatFormat MyDalFloatVal FClone Fact SQrt Pow Exp LOG Log10 Sin Cos Tan Cot ASin ACos ATan ACot "
            + "Atan2 DToR RToD Max Min Between",
        ["dates"] =
            "ConDate ConDateTime Year Month Day DoW DOY CDoW CMonth NToCDoW NToCMonth JCYEAR DToC DtToC DToS "
            + "DtToS CToD CToDt CToDAnsi CToDtAnsi SToD SToDt ConTime TString AmPm ElapTime Secs Days",
    };

    private static readonly (string Function, object Value)[][] Settings =
    [
        [],
        [
            ("SetExact", true),
            ("SetDecimal", 4u),
            ("SetDigit", 14u),
            ("SetCentury", false),
            ("SetEpoch", 1950u),
            ("SetAmPm", true),
        ],
        [
            ("SetFixed", true),
            ("SetDecimalSep", (uint)','),
            ("SetThousandSep", (uint)'.'),
            ("SetDateCountry", 5u),
            ("SetAnsi", false),
        ],
        [
            ("SetInternational", "CLIPPER"),
            ("SetCollation", "CLIPPER"),
            ("SetNatDLL", "GERMAN.DLL"),
            ("SetDigitFixed", true),
            ("SetDigit", 6u),
        ],
        [
            ("SetDateFormat", "yyyy-mm-dd"),
            ("SetDecimal", 0u),
            ("SetDigit", 20u),
            ("SetTimeSep", (uint)'.'),
            ("SetCollation", "ORDINAL"),
        ],
    ];

    public static TheoryData<string> FamilyNames => [.. Families.Keys];

    private static int Rounds => (int)Val(GetEnv("ORACLE_ROUNDS") ?? "20");

    private static int Seed => (int)Val(GetEnv("ORACLE_SEED"));

    [OracleTheory]
    [MemberData(nameof(FamilyNames))]
    public void FunctionsAgree(string family)
    {
        var names = Families[family].Split(' ');
        var samples = new Samples(Seed);
        var comparison = new Comparison();
        var rounds = Rounds * Math.Max(1, 40 / names.Length);
        foreach (var settings in Settings)
        {
            OfficialRuntime.WithFreshState(() =>
            {
                System.Array.ForEach(settings, setting => comparison.Call(setting.Function, setting.Value));
                foreach (var method in names.SelectMany(Comparison.Overloads))
                {
                    for (var round = 0; round < rounds; round++)
                    {
                        comparison.Call(method, samples.Arguments(method));
                    }
                }
            });
        }

        Assert.All(names, name => Assert.NotEmpty(Comparison.Overloads(name)));
        Report(family, names.Length, comparison);
    }

    [OracleFact]
    public void AllShortWildcardPatternsAgree()
    {
        static IEnumerable<string> Words(string letters, int length) =>
            length == 0 ? [""] : ["", .. Words(letters, length - 1).SelectMany(_ => letters, (word, c) => word + c)];
        var comparison = new Comparison();
        OfficialRuntime.WithFreshState(() =>
        {
            foreach (var (pattern, text) in Words("ab*?", 4).SelectMany(_ => Words("ab*", 3), (a, b) => (a, b)))
            {
                comparison.Call("_Like", pattern, text);
            }
        });
        Report("wildcards", 1, comparison);
    }

    [OracleFact]
    public void SettingsAgreeAfterAnySequenceOfChanges()
    {
        var samples = new Samples(Seed);
        var comparison = new Comparison();
        var choices = new Dictionary<string, object[]>
        {
            [
                "SetAmPm SetAnsi SetBeep SetCentury SetDeleted SetDigitFixed SetExact SetExclusive SetFixed SetScience SetSoftSeek SetUnique"
            ] = [true, false],
            ["SetDateCountry SetDecimal SetDigit"] = [0u, 1u, 2u, 3u, 4u, 5u, 6u, 7u, 8u, 11u, 99u],
            ["SetEpoch"] = [1900u, 1975u, 2000u],
            ["SetDecimalSep SetThousandSep SetTimeSep"] = [44u, 46u, 58u],
            ["SetHours"] = [12, 24, 13],
            ["SetFloatDelta"] = [0.0, 0.01],
            ["SetDateFormat"] =
                ["dd.mm.yy", "YYYY/MM/DD", "MM-DD-YYYY", "DDMMYYYY", "dd/mm/yyy", "d/m/y", "nonsense"],
            ["SetTimeFormat"] = ["hh:mm:ss", "hh.mm.ss tt", ""],
            ["SetCollation SetInternational"] = ["CLIPPER", "windows", "UNICODE", "ORDINAL", "none"],
            ["SetDefault SetPath SetAMExt SetPMExt"] = ["", "data", "data\\", "c:"],
        };
        var changes = choices
            .SelectMany(choice => choice.Key.Split(' ').Select(name => (Name: name, Values: choice.Value)))
            .ToArray();
        OfficialRuntime.WithFreshState(() =>
        {
            for (var round = 0; round < Rounds * 10; round++)
            {
                var (name, values) = samples.Pick(changes);
                comparison.Call(name, samples.Pick(values));
                var (setting, value) = samples.Pick<(Usual, Usual)>(
                    (_SET_EXACT, "on"),
                    (_SET_EXACT, false),
                    ("decimals", 3),
                    (_SET_DIGITS, 7.0),
                    (_SET_DATEFORMAT, "dd/mm/yyyy"),
                    (_SET_EPOCH, 1980),
                    (_SET_CENTURY, "OFF"),
                    ("soft", true),
                    (_SET_DECIMALSEP, ","),
                    (_SET_PATH, "a;b"),
                    (_SET_CHARSET, 1),
                    (_SET_COLOR, "W/B")
                );
                comparison.Call("Set", setting, value);
                foreach (
                    var known in Enum.GetValues<Set>()
                        .Where(known => known is < VoRuntime.Set.Patharray or > VoRuntime.Set.ErrorBlock)
                )
                {
                    comparison.Call("Set", (Usual)(int)known);
                }
            }
        });
        Report("settings", changes.Length + 1, comparison);
    }

    [OracleFact]
    public void NationCollationsAgree() =>
        OfficialRuntime.WithFreshState(() =>
        {
            var modules =
                "BRAZIL CROATIA CZECH852 CZECH895 DANISH DUTCH FINNISH FRENCH GENERIC GERMAN GERMAN2 HUNG852 "
                + "HUNGCWI ITALIAN NORWEGN POL-ISO POL-MAZ POL852 PORT850 PORT860 ROMANIA RUSSIAN SERBIA SL-W-95 SL- "
                + "W-AS7 SL-W-EE SLOV852 SLOV895 SPANISH SWEDISH UK";
            foreach (var module in modules.Split(' '))
            {
                new Comparison().Call("_SetCollation", module);
                var official = (byte[])
                    OfficialRuntime.TypeNamed("XSharp.RuntimeState").GetProperty("CollationTable").GetValue(null);
                Assert.Equal(official.Take(256), RuntimeState.CollationTable);
            }
        });

    [OracleFact]
    public void ConstantsHaveTheOfficialValues()
    {
        var shared = typeof(VoFunctions)
            .GetFields()
            .Where(field => field.IsLiteral)
            .Join(
                OfficialRuntime.Constants,
                field => field.Name,
                field => field.Name,
                (shim, official) => (shim, official)
            )
            .ToList();
        Assert.NotEmpty(shared);
        Assert.All(shared, pair =>
            Assert.Equal(
                (pair.shim.Name, pair.official.GetRawConstantValue()),
                (pair.shim.Name, pair.shim.GetRawConstantValue())
            )
        );
    }

    [OracleFact]
    public void ComparedFunctionsHaveTheOfficialResultTypes() =>
        Assert.All(
            Families.Values.SelectMany(names => names.Split(' ')).SelectMany(Comparison.Overloads),
            (MethodInfo method) =>
                Assert.Equal(
                    Values.CommonName(OfficialRuntime.Counterpart(method).ReturnType),
                    Values.CommonName(method.ReturnType)
                )
        );

    private void Report(string family, int functions, Comparison comparison)
    {
        static string Examples(List<string> calls) =>
            string.Join("\n", calls.GroupBy(call => call.Split('(')[0]).SelectMany(group => group.Distinct().Take(4)));
        output.WriteLine(
            $"{family}: {functions} functions, {comparison.Calls} calls, {comparison.Differences.Count} differences, {comparison.OfficialCrashes.Count} official crashes"
        );
        output.WriteLine(Examples(comparison.OfficialCrashes));
        Assert.True(comparison.Differences.Count == 0, Examples(comparison.Differences));
    }
}
