using System.Reflection;
using static VoRuntime.Tests.Oracle.SamplePools;

namespace VoRuntime.Tests.Oracle;

/// <summary>Seeded arguments, chosen by the type and the name of a parameter. Edge values are frequent.</summary>
internal sealed class Samples(int seed)
{
    private readonly Random random = new(seed);

    public T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    public object[] Arguments(MethodInfo method)
    {
        var parameters = method.GetParameters();
        var count =
            random.Next(3) > 0
                ? parameters.Length
                : random.Next(parameters.Count(p => !p.IsOptional), parameters.Length + 1);
        return [.. parameters.Take(count).Select(p => Argument(method.Name, p))];
    }

    public Usual Number() =>
        random.Next(10) switch
        {
            < 3 => (Usual)Pick(
                0,
                1,
                -1,
                7,
                42,
                -999,
                1234567,
                1234567890,
                int.MaxValue,
                int.MinValue,
                random.Next(-5000, 5000)
            ),
            3 => (Usual)Pick(0L, 5L, -12345678901L, long.MaxValue, 1L << 53),
            4 => (Usual)Pick(0m, 1.5m, -2.345m, 12345678901.25m),
            5 => (Usual)new VoCurrency(Pick(0m, 1.5m, -2.3456m, 1000m)),
            _ => (Usual)Float(),
        };

    public Usual Any() =>
        random.Next(9) switch
        {
            < 3 => Number(),
            3 or 4 => (Usual)Text(),
            5 => (Usual)Day(),
            6 => (Usual)Pick(true, false),
            7 => (Usual)new VoSymbol(Pick("A", "NAME")),
            _ => Pick(Usual.Nil, (Usual)new DateTime(2024, 2, 29, 13, 5, 9), (Usual)new IntPtr(0x1234)),
        };

    private double Real() =>
        random.Next(2) == 0
            ? Pick(Doubles)
            : Math.Round((random.NextDouble() - 0.4) * Math.Pow(10, random.Next(-2, 13)), random.Next(12));

    private VoFloat Float() => new(Real(), Pick(0, 0, 0, -1, 5, 12, 20, 40), Pick(-1, 0, 1, 2, 2, 4, 9));

    private VoDate Day() =>
        Pick(
            default,
            new VoDate(2024, 2, 29),
            new VoDate(1899, 12, 31),
            new VoDate(9999, 12, 31),
            new VoDate(50, 1, 2),
            new VoDate(1950, 1, 1).Add(random.Next(40000))
        );

    private string Joined(int most, params string[] pieces) =>
        string.Concat(Enumerable.Range(0, random.Next(most + 1)).Select(_ => Pick(pieces)));

    private string Text() => random.Next(3) > 0 ? Pick(Texts) : Joined(12, "a", "b", "c", "A", " ", "é", "*", "?");

    private string DateText() =>
        random.Next(4) switch
        {
            0 => Joined(7, "1", "2", "0", "12", "31", "2024", "/", ".", " ", "x"),
            1 => Pick(
                "1/2/ 3",
                "1/2/03 2004",
                " 1/ 2/03",
                "20240229",
                "20230229",
                "00240101",
                "00000101",
                "19991231235959",
                "2024013",
                "        ",
                "2024-1-1",
                "  /  /    "
            ),
            _ => string.Join(
                Pick("/", ".", "-", ". "),
                Enumerable
                    .Range(0, 3)
                    .Select(_ =>
                        Pick("1", "02", "12", "29", "31", "00", "10", "11", "99", "2024", "0024", "0000", "124")
                    )
            ),
        };

    private string TextFor(string function, string name) =>
        name switch
        {
            "cSayPicture" => (
                random.Next(2) == 0
                    ? ""
                    : $"@{Joined(3, "B", "C", "D", "E", "R", "X", "Z", "(", ")", "!", "Y", "N", "S4", "z")} "
            ) + Pick(Pictures),
            "cType" => Pick("N", "N", "N", "N0", "c", "C0", "L", "D", "X"),
            "cNumber" or "cFormatString" => random.Next(4) > 0
                ? Pick(NumberTexts)
                : Joined(6, "1", "0", "25", ".", ",", "-", " ", "e", "x", "F"),
            "cDate" => DateText(),
            "cDateFormat" => Pick("DD.MM.YYYY", "MM/DD/YY", "YYYY-MM-DD", "DD YY MM", "dd/mm/yy", ""),
            "cSearch" or "uSearch" or "cMBSearch" => Pick("", "a", "A", "aa", "b", "abc", " ", "two", "é"),
            "cFloat" => F2Bin(Real()),
            _ when name.EndsWith("Time", StringComparison.Ordinal) => Pick(
                "",
                "00:00:00",
                "12:00:00",
                "13:05:09",
                "23:59:59",
                "24:00:00",
                "25:00:00",
                "9:05",
                "12:3",
                "ab:cd:ef",
                "-1:00:00"
            ),
            _ when function.StartsWith("ML", StringComparison.Ordinal)
                    || function.Contains("Line")
                    || function == "MPosToLc" => Joined(
                30,
                "a",
                "two",
                "longer-word",
                " ",
                " ",
                "\t",
                "\r\n",
                "\u008D\n",
                "\n"
            ),
            _ => Text(),
        };

    private Usual UsualFor(string function, string name) =>
        name switch
        {
            _ when random.Next(40) == 0 => Pick(Usual.Nil, (Usual)true, (Usual)"x"),
            "uTarget" or "uSearch" or "uReplace" or ['c', ..] => (Usual)TextFor(function, name),
            "nStart" or "nCount" or "uStart" or "uCount" or "nLine" or "nCol" or "nPos" or "iStart" or "wLen" => Pick(
                Usual.Nil,
                (Usual)2.7,
                (Usual)random.Next(-12, 15),
                (Usual)random.Next(4),
                (Usual)random.Next(4)
            ),
            "nLength" or "nLen" or "uLen" or "nWidth" or "nLineLength" => (Usual)Pick(
                -1,
                0,
                1,
                3,
                5,
                8,
                10,
                12,
                18,
                25,
                40,
                300
            ),
            "nDecimals" or "nDec" or "uDec" or "nTabSize" or "nTabsize" => (Usual)Pick(-1, 0, 1, 2, 2, 4, 8, 16),

            // The official >= misreads a DATE that it compares with a DateTime.
            "uMin" or "uMax" => Any() is { IsDateTime: false } bound ? bound : Number(),
            "bR" or "bG" => (Usual)random.Next(256),
            ['l', ..] => (Usual)Pick(true, false),
            ['n', ..] or ['f', ..] => Number(),
            _ => function == "Transform" && random.Next(2) == 0 ? Number() : Any(),
        };

    private object Argument(string function, ParameterInfo parameter) =>
        Values.CommonName(parameter.ParameterType) switch
        {
            "String" => random.Next(40) == 0 ? null : TextFor(function, parameter.Name),
            "Usual" => (object)UsualFor(function, parameter.Name),
            "Usual[]" => new Usual[] { Number(), Number() },
            "UInt32" when parameter.Name is "dwYear" or "dwY" => Pick(
                0u,
                9u,
                10u,
                11u,
                99u,
                100u,
                1900u,
                2024u,
                10000u
            ),
            "UInt32" when parameter.Name is "dwValue" or "dwCode" or "dwSwap" or "rgb" or "cmyk" or "nSeconds" => (uint)
                random.NextInt64(1L << Pick(8, 17, 32)),
            "UInt32" => random.Next(25) == 0 && function != "Fact"
                ? uint.MaxValue
                : (uint)random.Next(Pick(4, 13, 35, 62)),
            "Int32" => parameter.Name.StartsWith("li", StringComparison.Ordinal)
                ? (int)random.NextInt64() >> Pick(0, 20)
                : random.Next(-3, 20),
            "Int64" => random.NextInt64(long.MinValue, long.MaxValue) >> Pick(0, 40),
            "UInt64" => (ulong)random.NextInt64(),
            "Int16" => (short)random.Next(),
            "UInt16" => (ushort)random.Next(),
            "Byte" => (byte)random.Next(),
            "Byte[]" => String2Bytes(Text()),
            "Boolean" => Pick(true, false),
            "Single" => (float)Real(),
            "Double" => Real(),
            "Float" => (object)Float(),
            "Date" => (object)Day(),
            "DateTime" => Day().Value.AddSeconds(Pick(0, 47109)),
            "Symbol" => (object)new VoSymbol(Pick("A", "AB", "NAME")),
            "Psz" => (object)StringAlloc(Text()),
            "IntPtr" => new IntPtr(random.Next()),
            "Object" => Usual.ToObject(Number()),
            var other => throw new NotSupportedException($"There are no samples of {other}."),
        };
}
