using VoRuntime.Data.Tests.Support;

namespace VoRuntime.Data.Tests;

/// <summary>
/// Orders against a sorted list, through enough changes to split, join and free pages at every level.
/// </summary>
public sealed class IndexTreeTests : TableTest
{
    [Theory]
    [InlineData("DBFNTX", 8, false, false)]
    [InlineData("DBFNTX", 250, false, false)]
    [InlineData("DBFNTX", 90, true, true)]
    [InlineData("DBFCDX", 8, false, false)]
    [InlineData("DBFCDX", 240, false, false)]
    [InlineData("DBFCDX", 90, true, true)]
    public void AnOrderFollowsRandomChanges(string driver, int width, bool descending, bool shared)
    {
        RuntimeState.CollationMode = CollationMode.Ordinal;
        var random = new Random(width);
        string NewKey() =>
            string.Concat(Enumerable.Range(0, random.Next(2) == 0 ? 2 : width).Select(_ => "abc"[random.Next(3)]))
                .PadRight(width);

        Create(driver, "t", $"K C {width}", "LIVE L 1");
        for (var i = 0; i < 400; i++)
        {
            Add(NewKey(), true);
        }

        OrdCondSet("LIVE", lDescend: descending);
        OrdCreate("t", "t", "K");

        // The share of live records swings between most and none.
        foreach (var share in new[] { 0.9, 0.0, 0.7, 0.1 })
        {
            DbUseArea(false, driver, "t", "t", shared);
            DbSetIndex("t");
            Flock();
            foreach (var record in Enumerable.Range(1, (int)LastRec() + 200).OrderBy(_ => random.Next()))
            {
                _ = record <= LastRec() ? DbGoto(record) : DbAppend();
                (Field["K"], Field["LIVE"]) = (NewKey(), random.NextDouble() < share);
            }

            if (share == 0)
            {
                DbEval(new Block(() => (Field["LIVE"] = false) == false));
            }

            OrdSetFocus(0);
            var expected = Walk(() => (Key: (string)Field["K"], Record: RecNo(), Live: (bool)Field["LIVE"]))
                .Where(row => row.Live)
                .ToList();
            DbUseArea(false, driver, "t", "t", shared);
            DbSetIndex("t");
            var actual = Walk(() => (Key: (string)Field["K"], Record: RecNo(), Live: true));
            var keys = expected.Select(row => row.Key).Order(StringComparer.Ordinal);
            Assert.Equal(descending ? keys.Reverse() : keys, actual.Select(row => row.Key));
            Assert.Equal(expected, actual.OrderBy(row => row.Record));
            foreach (var run in actual.GroupBy(row => row.Key))
            {
                Assert.Equal((true, run.First().Record), (DbSeek(run.Key), RecNo()));
                Assert.Equal((true, run.Last().Record), (DbSeek(run.Key, false, true), RecNo()));
            }

            DbGoBottom();
            foreach (var row in Enumerable.Reverse(actual))
            {
                Assert.Equal((row.Record, false), (RecNo(), Bof()));
                DbSkip(-1);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Drivers))]
    public void FreedPagesAreUsedAgain(string driver)
    {
        Create(driver, "t", "K N 9");
        Enumerable.Range(1, 1000).ToList().ForEach(i => Add(i));
        OrdCreate("t", "t", "K");
        OrdSetFocus(0);
        var sizes = Enumerable
            .Range(0, 8)
            .Select(_ =>
            {
                DbEval(new Block(() => Field["K"] += 1000));
                DbCommit();
                return new FileInfo(PathOf("t" + OrdBagExt())).Length;
            })
            .ToList();
        Assert.InRange(sizes[7], 0, sizes[1] + 2048);
    }

    [Theory]
    [InlineData("DBFNTX", 30_000)]
    [InlineData("DBFCDX", 70_000)]
    public void AnIndexLargerThanTheCacheStaysRight(string driver, int count)
    {
        RuntimeState.CollationMode = CollationMode.Ordinal;
        Create(driver, "t", "N N 6");
        OrdCreate("t", "t", "PadR(Str(N, 6), 240)");
        for (var i = 0; i < count; i++)
        {
            Add((int)(i * 7919L % count));
        }

        Assert.Equal(Enumerable.Range(0, count), Walk(() => (int)Field["N"]));
    }

    [Fact]
    public void ACompoundIndexHoldsMoreTagsThanOnePageOfNames()
    {
        CreateKeys("DBFCDX", "N 3", 2, 1, 3);
        var names = Enumerable.Range(1, 90).Select(i => $"{i * 7919:X}TAG{i}"[..8] + $"{i:00}").ToList();
        names.ForEach(name => OrdCreate(cOrder: name, cKeyValue: "K"));
        DbUseArea(false, "DBFCDX", "t");
        Assert.Equal(names, OrdList().Select(name => (string)name));
        OrdSetFocus(90);
        Assert.Equal("2 1 3", Records());
    }
}
