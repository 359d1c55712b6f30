using VoRuntime.Data.Tests.Support;

namespace VoRuntime.Data.Tests;

public sealed class TransferTests : TableTest
{
    public TransferTests()
    {
        Create("DBFCDX", "sales", "ITEM C 5", "QTY N 5 1", "DAY D 8", "PAID L 1", "NOTE M 10");
        Add("nut", 2, new VoDate(2024, 3, 1), true, "first");
        Add("nut", 10.5, default(VoDate), false, "");
        Add("a,b", 4, new VoDate(2024, 3, 2), true, "third");
    }

    [Fact]
    public void CopyAndAppendCarryMemosAndDeletionMarks()
    {
        DbDelete();
        DbCopy("part", new VoArray { "NOTE", "ITEM" }, new Block(() => Field["PAID"]));
        DbApp("part");
        Assert.Equal(
            ["first False", " False", "third True", "first False", "third True"],
            Walk(() => $"{Field["NOTE"]} {Deleted()}")
        );
        Assert.Equal(("SALES", 0), (Alias(), (int)Select("part")));
    }

    [Fact]
    public void SortAndTotalWriteNewTables()
    {
        DbSort("sorted", new VoArray { "ITEM", "QTY/D" });
        DbTotal("totals", new Block(() => Field["ITEM"]), new VoArray { "QTY" });
        DbUseArea(true, "DBFCDX", "sorted");
        Assert.Equal("4.0 10.5 2.0", Column("QTY"));
        DbUseArea(true, "DBFCDX", "totals");
        Assert.Equal(("nut a,b", "12.5 4.0"), (Column("ITEM"), Column("QTY")));
    }

    [Fact]
    public void JoinAndUpdateMatchTwoTables()
    {
        Create("DBFCDX", "stock", "ITEM C 5", "LEFT N 5 1");
        Add("bolt", 1);
        Add("nut", 20);
        DbJoin(
            "sales",
            "both",
            new VoArray { "LEFT", "sales->QTY" },
            new Block(() => Field["ITEM"] == Field["sales", "ITEM"])
        );
        OrdCreate(cOrder: "item", cKeyValue: "ITEM");
        DbUpdate(
            "sales",
            new Block(() => Field["ITEM"]),
            true,
            new Block(() => Field["LEFT"] -= Field["sales", "QTY"])
        );
        Assert.Equal("1.0 7.5", Column("LEFT"));
        DbUseArea(true, "DBFCDX", "both");
        Assert.Equal(("20.0 20.0", "2.0 10.5"), (Column("LEFT"), Column("QTY")));
    }

    [Fact]
    public void MemosGoToAndFromFiles()
    {
        Assert.True(
            VoDbFileGet(5, "note.txt")
                && DbCopyMemo("NOTE", "note.txt", true, 0)
                && DbGoTop()
                && VoDbFilePut(5, "note.txt")
        );
        Assert.Equal("thirdthird", (string)DbMemoField(Usual.Nil));
        var handle = FOpen(PathOf("note.txt"));
        Assert.True(DBFileCopy(handle, "copy", "note.txt") && FClose(handle));
        Assert.Equal("thirdthird", MemoRead("copy.txt"));
    }

    [Fact]
    public void TheLowerLevelOfAJoinAppendsOneRecord()
    {
        var structure = __TargetFields("sales", ["QTY", "ITEM"], out var list);
        DbCreate("pair", __DBFLEDIT(structure, ["qty", "sales->item", "other"], null), lNew: true);
        list.uiDestSel = VoDbGetSelect();
        Assert.True(DbJoinAppend(list.uiDestSel, list));
        Assert.Equal(("4.0", "a,b"), (Column("QTY"), Column("ITEM")));
    }

    [Fact]
    public void TextFilesGoBothWays()
    {
        DbCopyDelim("list");
        DbCopySDF("fixed", new VoArray { "ITEM", "QTY" }, nRecord: 2);
        Assert.Equal(
            "\"nut\",2.0,20240301,T,\r\n\"nut\",10.5,        ,F,\r\n\"a,b\",4.0,20240302,T,\r\n",
            MemoRead("list.txt")
        );
        Assert.Equal("nut   10.5\r\n", MemoRead("fixed.txt"));
        DbZap();
        DbAppDelim("list", cbForCondition: new Block(() => Field["QTY"] > 3));
        DbAppSdf("fixed");
        Assert.Equal(("nut a,b nut", "10.5 4.0 10.5", ".F. .T. .F."), (Column("ITEM"), Column("QTY"), Column("PAID")));
    }

    [Fact]
    public void ABadLineNamesItsFileAndAddsNoRecord()
    {
        MemoWrit("bad.txt", "ok,1\r\nbig,123456\r\n");
        Assert.Contains("bad.txt", Fails(Gencode.EG_DATAWIDTH, () => DbAppDelim("bad")).Description);
        Assert.Equal(3u, LastRec());
    }

    [Fact]
    public void AStructureGoesThroughItsDescription()
    {
        static string Structure() => string.Join(' ', DbStruct().SelectMany(row => (VoArray)row));

        var expected = Structure();
        DbCopyXStruct("fields");
        DbCopyStruct("empty");
        _DbCreate("rebuilt", "fields", lNew: true);
        Assert.Equal(("REBUILT", expected), (Alias(), Structure()));
        DbUseArea(true, "DBFCDX", "empty");
        Assert.Equal((0u, expected), (LastRec(), Structure()));
    }
}
