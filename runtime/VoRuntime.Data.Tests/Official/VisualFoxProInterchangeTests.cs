using VoRuntime.Data.Tests.Support;

namespace VoRuntime.Data.Tests.Official;

/// <summary>The runtimes take turns on a table with Visual FoxPro's types, nulls and an auto-increment field.</summary>
public sealed class VisualFoxProInterchangeTests : TableTest
{
    private static readonly object[][] Structure =
    [
        ["ID", "I:+", 4, 0],
        ["QTY", "I", 4, 0],
        ["NAME", "C:0", 6, 0],
        ["PART", "I:0", 4, 0],
        ["PRICE", "N:0", 8, 2],
        ["DAY", "D:0", 8, 0],
        ["RATIO", "B:0", 8, 0],
        ["SHARE", "F", 8, 2],
        ["COST", "Y:0", 8, 4],
        ["SEEN", "T:0", 8, 0],
        ["CODE", "V:0", 6, 0],
        ["NOTE", "M", 4, 0],
        ["IMAGE", "G", 4, 0],
    ];

    // The official runtime cannot index the other types, and finds keys only in the tags without nulls.
    private static readonly string[] Keys = ["ID", "QTY", "NAME", "Upper(NAME)", "PART", "PRICE", "DAY"];

    public static TheoryData<bool, int> Runs
    {
        get
        {
            var runs = new TheoryData<bool, int>();
            foreach (var seed in InterchangeTests.Seeds)
            {
                runs.Add(true, seed);
                runs.Add(false, seed);
            }

            return runs;
        }
    }

    [OfficialTheory]
    [MemberData(nameof(Runs))]
    public void BothSeeWhatEitherWrote(bool weStart, int seed)
    {
        var (random, rows) = (new Random(seed), new List<object[]>());
        var (writer, reader) = InterchangeTests.Sides(weStart);
        var collation = TableRuntime.Official.Call("SetCollation", "ORDINAL");
        SetCollation("ORDINAL");
        try
        {
            writer.Call("DbCreate", PathOf("t"), Structure, "DBFVFP");
            for (var turn = 0; turn < 3; turn++, (writer, reader) = (reader, writer))
            {
                Open(writer);
                Change(writer, random, rows);
                for (var i = 0; turn == 0 && i < Keys.Length; i++)
                {
                    Assert.True(writer.Test("OrdCreate", PathOf("t"), $"k{i}", Keys[i]));
                }

                writer.Call("DbCloseAll");
                Open(reader);
                CheckRecords(reader, rows);
                CheckOrders(reader, rows);
                reader.Call("DbCloseAll");
            }
        }
        finally
        {
            TableRuntime.Official.Call("DbCloseAll");
            TableRuntime.Official.Call("SetCollation", collation);
        }
    }

    private static object[] RandomRow(Random random, double id)
    {
        string Letters(int count) => string.Concat(Enumerable.Range(0, count).Select(_ => "abcDEFéz"[random.Next(8)]));
        object OrNull(object value) => random.Next(5) == 0 ? null : value;

        return
        [
            id,
            (double)random.Next(-200, 200),
            OrNull(Letters(random.Next(1, 7)).PadRight(6)),
            OrNull((double)random.Next(-50, 50)),
            OrNull(random.Next(-4000, 4000) / 4.0),
            OrNull(new DateOnly(2020, 1, 1).AddDays(random.Next(400))),
            OrNull(random.NextDouble()),
            random.Next(4000) / 4.0,
            OrNull(random.Next(-1_000_000, 1_000_000) / 10_000m),
            OrNull(new DateTime(2020, 1, 1).AddSeconds(random.Next(10_000_000))),
            OrNull(Letters(random.Next(7))),
            Letters(random.Next(3) * random.Next(100)),
            new[] { (byte)random.Next(256), (byte)0 },
        ];
    }

    private static void Change(TableRuntime runtime, Random random, List<object[]> rows)
    {
        for (var i = 0; i < 150; i++)
        {
            var index = random.Next(2) == 0 ? rows.Count : random.Next(rows.Count);
            if (index == rows.Count)
            {
                runtime.Call("DbAppend");
                rows.Add(null);
            }
            else
            {
                runtime.Call("DbGoto", index + 1);
            }

            rows[index] = RandomRow(random, index + 1);
            for (var field = 1; field < Structure.Length; field++)
            {
                runtime.Call("FieldPut", field + 1, rows[index][field]);
            }

            runtime.Call("DbCommit");
        }
    }

    private static void CheckRecords(TableRuntime runtime, List<object[]> rows)
    {
        Assert.Equal(rows.Count, runtime.Number("LastRec"));
        foreach (var row in rows)
        {
            runtime.Call("DbGoto", row[0]);
            object[] found = [.. Enumerable.Range(1, row.Length).Select(field => runtime.Call("FieldGet", field))];
            Assert.Equal(row, found);
        }
    }

    private static void CheckOrders(TableRuntime runtime, List<object[]> rows)
    {
        var byValue = Comparer<object>.Create(
            (a, b) => a is string text ? string.CompareOrdinal(text, (string)b) : Comparer<object>.Default.Compare(a, b)
        );
        for (var i = 0; i < Keys.Length; i++)
        {
            var (key, field) = (Keys[i], System.Array.FindIndex(Structure, row => Keys[i].Contains((string)row[0])));
            object KeyOf(object[] row) => key.Contains("Upper") ? ((string)row[field])?.ToUpperInvariant() : row[field];

            var (sorted, walked) = (rows.OrderBy(KeyOf, byValue).ToList(), new List<object>());
            runtime.Call("OrdSetFocus", $"k{i}");
            for (runtime.Call("DbGoTop"); !runtime.Test("Eof") && walked.Count <= rows.Count; runtime.Call("DbSkip"))
            {
                walked.Add(runtime.Call("RecNo"));
            }

            // The official runtime leaves the null keys in any sequence.
            walked.Sort(0, rows.Count(row => KeyOf(row) is null), byValue);
            Assert.Equal((key, string.Join(' ', sorted.Select(row => row[0]))), (key, string.Join(' ', walked)));
            bool CanSeek(object[] row) => i < 2 || (runtime == TableRuntime.Ours && KeyOf(row) is not null);

            foreach (var row in sorted.DistinctBy(KeyOf).Where(CanSeek))
            {
                Assert.Equal((key, true, row[0]), (key, runtime.Test("DbSeek", KeyOf(row)), runtime.Call("RecNo")));
            }
        }
    }

    private void Open(TableRuntime runtime) =>
        Assert.True(runtime.Test("DbUseArea", true, "DBFVFP", PathOf("t.DBF"), "t", false));
}
