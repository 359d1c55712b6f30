using VoRuntime.Data.Tests.Support;
using Macro = VoRuntime.Data.Tests.Official.TableRuntime.Macro;

namespace VoRuntime.Data.Tests.Official;

/// <summary>Each runtime reads, and goes on changing, the files that the other has written.</summary>
public sealed class InterchangeTests : TableTest
{
    private static readonly (string Name, string Key, string Condition, bool Descending)[] Orders =
    [
        ("byname", "NAME", null, false),
        ("bymix", "Upper(NAME) + DToS(DAY) + Space(60)", null, false),
        ("byqty", "QTY", null, false),
        ("byprice", "PRICE", null, true),
        ("byday", "DAY", null, false),
        ("bybig", "QTY", "QTY > 250", false),
    ];

    public static IEnumerable<int> Seeds =>
        Enumerable.Range(1, int.Parse(Environment.GetEnvironmentVariable("TABLE_SEEDS") ?? "1", null));

    public static TheoryData<string, bool, int> Runs
    {
        get
        {
            var runs = new TheoryData<string, bool, int>();
            foreach (var seed in Seeds)
            {
                runs.Add("DBFNTX", true, seed);
                runs.Add("DBFNTX", false, seed);
                runs.Add("DBFCDX", true, seed);
                runs.Add("DBFCDX", false, seed);
                runs.Add("DBFVFP", true, seed);
                runs.Add("DBFVFP", false, seed);
            }

            return runs;
        }
    }

    [OfficialTheory]
    [MemberData(nameof(Runs))]
    public void TheOtherRuntimeSeesTheSameRecordsAndFindsEveryKey(string driver, bool weStart, int seed)
    {
        var random = new Random(seed);
        var (writer, reader) = Sides(weStart);
        var collation = TableRuntime.Official.Call("SetCollation");
        try
        {
            // Under a culture's collation the official runtime cannot finish most runs on a CDX, even on its own.
            if (driver != "DBFNTX" && seed > 1)
            {
                writer.Call("SetCollation", "CLIPPER");
                reader.Call("SetCollation", "CLIPPER");
            }

            CreateTable(writer, driver, random);
            for (var turn = 0; turn < 3; turn++, (writer, reader) = (reader, writer))
            {
                Open(writer, driver);
                Change(writer, random, 900);
                var written = Snapshot(writer, seeks: false);
                writer.Call("DbCloseAll");

                Open(reader, driver);
                Assert.Equal(written, Snapshot(reader, seeks: true));
                reader.Call("DbCloseAll");
            }
        }
        finally
        {
            TableRuntime.Official.Call("DbCloseAll");
            TableRuntime.Official.Call("SetCollation", collation);
        }
    }

    [OfficialTheory]
    [InlineData("DBFCDX", true)]
    [InlineData("DBFCDX", false)]
    [InlineData("DBFVFP", true)]
    [InlineData("DBFVFP", false)]
    [InlineData("DBFMEMO", true)]
    [InlineData("DBFMEMO", false)]
    [InlineData("DBFMEMOCDX", true)]
    [InlineData("DBFMEMOCDX", false)]
    public void TheOtherRuntimeFindsMemosAndBlobs(string driver, bool weStart)
    {
        var (writer, reader) = Sides(weStart);
        writer.Call("DbCreate", PathOf("t"), new object[][] { ["NOTE", "M", 10, 0] }, driver, true, "t");
        writer.Call("DbAppend");
        writer.Call("FieldPut", 1, "in a field");
        writer.Call("BLOBRootPut", writer.Call("BLOBDirectPut", 0, "behind a pointer"));
        writer.Call("DbCloseAll");

        reader.Call("DbUseArea", true, driver, PathOf("t.DBF"), "t", false);
        var found = (reader.Call("BLOBGet", 1, 4), reader.Call("BLOBDirectGet", reader.Call("BLOBRootGet"), -7, 5));
        reader.Call("DbCloseAll");
        Assert.Equal(("a field", "point"), found);
    }

    internal static (TableRuntime Writer, TableRuntime Reader) Sides(bool weStart) =>
        weStart ? (TableRuntime.Ours, TableRuntime.Official) : (TableRuntime.Official, TableRuntime.Ours);

    private static void Fill(TableRuntime runtime, Random random, bool everyField)
    {
        string Letters(int count) => string.Concat(Enumerable.Range(0, count).Select(_ => "abcDEFé z"[random.Next(9)]));

        object[] values =
        [
            Letters(random.Next(1, 12)),
            random.Next(500),
            random.Next(100_000) / 100.0,
            new DateOnly(2020, 1, 1).AddDays(random.Next(400)),
            random.Next(2) == 0,
            Letters(random.Next(3) * random.Next(700)),
        ];
        for (var i = 0; i < values.Length; i++)
        {
            if (everyField || random.Next(2) == 0)
            {
                runtime.Call("FieldPut", i + 1, values[i]);
            }
        }
    }

    private static void Change(TableRuntime runtime, Random random, int count)
    {
        for (var i = 0; i < count; i++)
        {
            var action = random.Next(10);
            runtime.Call("DbGoto", random.Next(runtime.Number("LastRec")) + 1);
            if (action < 3)
            {
                runtime.Call("DbAppend");
            }

            if (action < 9)
            {
                Fill(runtime, random, everyField: action < 3);
            }
            else
            {
                runtime.Call(random.Next(4) == 0 ? "DbRecall" : "DbDelete");
            }
        }
    }

    private static List<string> Snapshot(TableRuntime runtime, bool seeks)
    {
        var lines = new List<string>();
        var count = runtime.Number("LastRec");
        for (var record = 1; record <= count; record++)
        {
            runtime.Call("DbGoto", record);
            lines.Add(
                $"{runtime.Call("Deleted")} {string.Join('|', Enumerable.Range(1, 6).Select(i => runtime.Call("FieldGet", i)))}"
            );
        }

        foreach (var order in Orders)
        {
            runtime.Call("OrdSetFocus", order.Name);
            var entries = new List<(int Record, object Key)>();
            for (runtime.Call("DbGoTop"); !runtime.Test("Eof") && entries.Count <= count; runtime.Call("DbSkip"))
            {
                entries.Add((runtime.Number("RecNo"), runtime.Call("OrdKeyVal")));
            }

            Assert.True(
                order.Condition is not null || entries.Count == count,
                $"{order.Name} has {entries.Count} of {count} keys"
            );
            lines.AddRange(entries.Select(entry => $"{order.Name} {entry}"));
            foreach (var (record, key) in entries.Where(_ => seeks).DistinctBy(entry => entry.Key))
            {
                Assert.True(runtime.Test("DbSeek", key), $"{order.Name} lacks {key}");
                Assert.Equal(record, runtime.Number("RecNo"));
            }
        }

        return lines;
    }

    private void CreateTable(TableRuntime runtime, string driver, Random random)
    {
        object[][] structure =
        [
            ["NAME", "C", 12, 0],
            ["QTY", "N", 5, 0],
            ["PRICE", "N", 9, 2],
            ["DAY", "D", 8, 0],
            ["DONE", "L", 1, 0],
            ["NOTE", "M", 10, 0],
        ];
        runtime.Call("DbCreate", PathOf("t"), structure, driver, true, "t");
        for (var i = 0; i < 300; i++)
        {
            runtime.Call("DbAppend");
            Fill(runtime, random, everyField: true);
        }

        foreach (var (name, key, condition, descending) in Orders)
        {
            runtime.Call(
                "OrdCondSet",
                condition,
                condition is null ? null : new Macro(condition),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                descending
            );
            Assert.True(runtime.Test("OrdCreate", PathOf(driver != "DBFNTX" ? "t" : name), name, key));
        }

        runtime.Call("DbCloseAll");
    }

    private void Open(TableRuntime runtime, string driver)
    {
        Assert.True(runtime.Test("DbUseArea", true, driver, PathOf("t.DBF"), "t", false));
        foreach (var file in driver != "DBFNTX" ? ["t.CDX"] : Orders.Select(order => $"{order.Name}.NTX"))
        {
            Assert.True(runtime.Test("DbSetIndex", PathOf(file)));
        }
    }
}
