using VoRuntime.Data.Tests.Support;

namespace VoRuntime.Data.Tests;

/// <summary>Locks between work areas and between processes, and processes that die.</summary>
public sealed class SharingTests : TableTest
{
    [Theory]
    [MemberData(nameof(Drivers))]
    [InlineData("DBFVFP")]
    public void TwoProcessesThatAppendLoseNothing(string driver)
    {
        CreateLog(driver);
        RunTwice("append", driver, 500);
        OpenLog(driver, shared: false);
        var rows = Walk(() => (Id: (int)Field["ID"], Who: (int)Field["WHO"], Note: (string)Field["NOTE"]));
        Assert.Equal([500, 500], rows.GroupBy(row => row.Who).Select(group => group.DistinctBy(row => row.Id).Count()));
        Assert.Equal(rows.Select(row => row.Id).Order(), rows.Select(row => row.Id));
        Assert.All(rows, row => Assert.Equal($"note {row.Who} {row.Id}", row.Note));
        Assert.Equal((1000u, 1000), (LastRec(), rows.Count));
        Assert.True(driver != "DBFVFP" || Walk(() => Field["SERIAL"] == RecNo()).All(isInStep => isInStep));
    }

    [Fact]
    public void TwoProcessesThatChangeOneRecordLoseNoChange()
    {
        CreateLog("DBFCDX", records: 1);
        RunTwice("count", "DBFCDX", 300);
        OpenLog("DBFCDX", shared: false);
        Assert.Equal((true, "601"), (DbSeek(601), Column("ID")));
    }

    [Theory]
    [InlineData("DBFNTX", "append")]
    [InlineData("DBFNTX", "append-exclusive")]
    [InlineData("DBFCDX", "append")]
    [InlineData("DBFCDX", "append-exclusive")]
    [InlineData("DBFVFP", "append")]
    [InlineData("DBFVFP", "append-exclusive")]
    public void AKilledProcessLeavesEveryCommittedRecord(string driver, string task)
    {
        CreateLog(driver);
        using var other = new OtherProcess(task, driver, int.MaxValue / 7919);
        other.ReadLine();
        other.Proceed();
        var lines = Enumerable.Range(0, 200).Select(_ => other.ReadLine()).ToList();
        other.Kill();
        var committed = int.Parse(lines.Concat(other.Finish()).Last(), null);

        OpenLog(driver, shared: false);
        DbReindex();
        var rows = Walk(() => (Record: (int)RecNo(), Id: (int)Field["ID"], Note: (string)Field["NOTE"]));
        Assert.Equal(LastRec(), (uint)rows.Count);
        Assert.Equal(
            committed,
            rows.Count(row =>
                row.Record <= committed
                && row.Id == row.Record * 7919 % 10007
                && row.Note.EndsWith($" {row.Id}", StringComparison.Ordinal)
            )
        );
        Assert.Equal(rows.Select(row => row.Id).Order(), rows.Select(row => row.Id));
        Assert.True(driver != "DBFVFP" || DbFieldInfo(DBS_COUNTER, 4) > LastRec());
    }

    [Fact]
    public void AProgramThatEndsWithoutClosingLosesNothing()
    {
        CreateLog("DBFCDX");
        using var other = new OtherProcess("forget-exclusive", "DBFCDX");
        other.Finish();
        OpenLog("DBFCDX", shared: false);
        Assert.True(DbSeek(7));
    }

    [Fact]
    public void ATableInExclusiveUseSetsNetErr()
    {
        CreateLog("DBFNTX");
        using var other = new OtherProcess("hold-exclusive", "DBFNTX");
        other.ReadLine();
        Assert.Equal((false, true, false), (DbUseArea(true, "DBFNTX", "log", lShared: true), NetErr(), Used()));
        other.Finish();
        Assert.Equal((true, false), (DbUseArea(true, "DBFNTX", "log"), NetErr()));
    }

    [Fact]
    public void LocksOfAnotherProcessAreRespected()
    {
        CreateLog("DBFNTX", records: 2);
        OpenLog("DBFNTX", shared: true);
        using (var other = new OtherProcess("lock-record", "DBFNTX", 2))
        {
            Assert.Equal("True", other.ReadLine());
            Assert.Equal((false, false, true), ((bool)DbRLock(2), Flock(), (bool)DbRLock(1)));
            DbUnLock();
        }

        using (var other = new OtherProcess("lock-file", "DBFNTX"))
        {
            Assert.Equal("True", other.ReadLine());
            Assert.Equal((false, false, true, 2u), (RLock(), DbAppend(), NetErr(), LastRec()));
        }

        Assert.True(Flock());
    }

    [Theory]
    [InlineData(true, 0x80000000)]
    [InlineData(false, 1_000_000_000)]
    public void RecordLocksLieWhereVoPutsThem(bool ansi, long offset)
    {
        SetAnsi(ansi);
        CreateLog("DBFNTX", records: 2);
        OpenLog("DBFNTX", shared: true);
        using var other = new FileStream(PathOf("log.DBF"), FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
#pragma warning disable CA1416 // The tests run where locks exist.
        other.Lock(offset + 2, 1);
#pragma warning restore CA1416
        Assert.Equal((true, false), ((bool)DbRLock(1), (bool)DbRLock(2)));
    }

    [Theory]
    [MemberData(nameof(Drivers))]
    [InlineData("DBFVFP")]
    public void TwoAreasExcludeAndSeeEachOther(string driver)
    {
        CreateLog(driver, records: 3);
        OpenLog(driver, shared: true, "reader");
        OpenLog(driver, shared: true, "writer");
        Fails(Gencode.EG_UNLOCKED, () => Field["ID"] = 9);
        Fails(Gencode.EG_SHARED, () => DbPack());
        Assert.True(RLock() && !RLock("reader"));
        Field["ID"] = 9;
        Add(0);
        DbUnLock();
        Assert.Equal("0 2 3 9", InArea("reader", () => Column("ID")));
        DbUseArea(true, driver, "log", "viewer", true, true);
        Fails(Gencode.EG_READONLY, () => DbDelete());
    }

    private static void RunTwice(string task, string driver, int count)
    {
        using var first = new OtherProcess(task, driver, count);
        using var second = new OtherProcess(task, driver, count);
        Assert.Equal(("ready", "ready"), (first.ReadLine(), second.ReadLine()));
        first.Proceed();
        second.Proceed();
        first.Finish();
        second.Finish();
    }

    private static void CreateLog(string driver, int records = 0)
    {
        Create(
            driver,
            "log",
            driver == "DBFVFP"
                ? ["ID I:0 4", "WHO I 4", "NOTE M 4", "SERIAL I:+ 4"]
                : ["ID N 6", "WHO N 9", "NOTE M 10"]
        );
        Enumerable.Range(1, records).ToList().ForEach(id => Add(id));
        OrdCreate("log", "id", "ID");
        DbCloseAll();
    }

    private static void OpenLog(string driver, bool shared, string alias = "log") =>
        Assert.True(DbUseArea(true, driver, "log", alias, shared) && DbSetIndex("log"));
}
