using VoRuntime.Data.Tests.Support;

namespace VoRuntime.Data.Tests;

public sealed class WorkAreaTests : TableTest
{
    [Theory]
    [MemberData(nameof(Drivers))]
    public void EveryTypeSurvivesClosing(string driver)
    {
        Create(driver, "t", "C C 300", "N N 7 2", "D D 8", "L L 1", "M M 10");
        Add("Grüße €", -12.345, new VoDate(2024, 2, 29), true, new string('x', 5000));
        Add();
        DbUseArea(false, driver, "T.dbf");
        Assert.Equal("Grüße €".PadRight(300), (string)Field["c"]);
        Assert.Equal((" -12.35", "20240229", true), ((string)Str(Field["N"]), DToS(Field["D"]), (bool)Field["L"]));
        Assert.Equal(new string('x', 5000), (string)Field["M"]);
        DbSkip();
        Assert.All(Enumerable.Range(1, 5), position => Assert.True(Empty(FieldGet(position))));
    }

    [Theory]
    [MemberData(nameof(Drivers))]
    public void AMemoThatGrowsDoesNotOverwriteTheNext(string driver)
    {
        CreateKeys(driver, "M 10", "first", "second");
        foreach (var length in new[] { 23, 24, 25, 510, 511, 512, 3, 0, 2000 })
        {
            DbGoto(1);
            Field["K"] = new string('a', length);
            Assert.Equal([new string('a', length), "second"], Walk(() => (string)Field["K"]));
        }
    }

    [Theory]
    [InlineData(true, 1251, 0xC9, "Ж", 0xC6)]
    [InlineData(false, 850, 0x02, "é", 0x82)]
    public void ATableKeepsItsCodePage(bool ansi, int codePage, byte mark, string text, byte stored)
    {
        (RuntimeState.Ansi, RuntimeState.WinCodePage, RuntimeState.DosCodePage) = (ansi, codePage, codePage);
        CreateKeys("DBFNTX", "C 1", text);
        DbCloseAll();
        var bytes = System.IO.File.ReadAllBytes(PathOf("t.DBF"));
        Assert.Equal((mark, stored), (bytes[29], bytes[^2]));
        (RuntimeState.Ansi, RuntimeState.WinCodePage, RuntimeState.DosCodePage) = (true, 1252, 437);
        DbUseArea(true, "DBFNTX", "t");
        Assert.Equal((text, ansi), ((string)Field["K"], (bool)DbInfo(DBI_ISANSI)));
    }

    [Fact]
    public void WrongValuesAndNamesAreErrors()
    {
        Fails(Gencode.EG_NOTABLE, () => DbSkip());
        Assert.Equal(2u, Fails(Gencode.EG_OPEN, () => DbUseArea(true, "DBFNTX", "absent")).OSCode);
        Fails(Gencode.EG_ARG, () => DbUseArea(true, "DBFXYZ", "t"));
        Fails(Gencode.EG_ARG, () => Create("DBFNTX", "bad", "A Q 3"));
        Fails(Gencode.EG_ARG, () => Create("DBFNTX", "bad", "A C 3", "a N 1"));
        Assert.False(File("bad.dbf"));
        CreateKeys("DBFNTX", "N 2", 1);
        Fails(Gencode.EG_DATATYPE, () => Field["K"] = "text");
        Fails(Gencode.EG_DATAWIDTH, () => Field["K"] = 100);
        Fails(Gencode.EG_ARG, () => _ = Field["OTHER"]);
        Fails(Gencode.EG_ARG, () => InArea("nowhere", RecNo));
        Fails(Gencode.EG_ARG, () => DbUseArea(true, "DBFNTX", "t"));
    }

    [Fact]
    public void TheErrorBlockGetsFailuresAndCanRetry()
    {
        ErrorBlock(
            new Block(error =>
            {
                Assert.Equal("DbUseArea", ((Error)Usual.ToObject(error)).FuncSym);
                DbCreate(
                    "late",
                    new VoArray
                    {
                        new VoArray { "A", "L", 1, 0 },
                    }
                );
                return E_RETRY;
            })
        );
        Assert.True(DbUseArea(true, "DBFNTX", "late"));
        Assert.False(VoDbSeek("a", false));
        Assert.Equal((uint)Gencode.EG_NOORDER, ((Error)_VoDbErrInfoPtr()).Gencode);
    }

    [Fact]
    public void AreasAreFoundByAliasLetterAndNumber()
    {
        Create("DBFNTX", "first", "K N 1");
        Add(1);
        Create("DBFNTX", "second", "K N 1");
        Add(2);
        Field["first", "K"] += 4;
        Assert.Equal(
            [5, 5, 5, 2],
            new Usual[] { "FIRST", "a", 1, new VoSymbol("second") }.Select(area => (int)Field[area, "K"])
        );
        Assert.Equal(("FIRST", "SECOND", 0), (InArea(1, () => Alias()), Alias(), (int)Select("third")));
        Assert.Equal(2, (int)Undeclared["k"]);
        Assert.True(DbSelectArea(0) && !Used() && VoDbGetSelect() == 3);
    }

    [Theory]
    [MemberData(nameof(Drivers))]
    public void HiddenRecordsArePassedOverAndPackRemovesDeletedOnes(string driver)
    {
        CreateKeys(driver, "N 1", 5, 4, 3, 2, 1);
        DbEval(new Block(() => DbDelete()), new Block(() => RecNo() is 1 or 4));
        SetDeleted(true);
        Assert.Equal("2 3 5", Records());
        DbSkip(-7);
        Assert.Equal("2 bof", Position());
        DbSetFilter(new Block(() => Field["K"] > 8));
        DbGoTop();
        Assert.Equal("6 bof eof", Position());
        DbClearFilter();
        OrdCreate("t", "t", "K");
        DbPack();
        Assert.Equal(("3 2 1", "1 3 4"), (Records(), Column("K")));
        DbZap();
        Assert.Equal("1 bof eof", Position());
    }

    [Fact]
    public void LocateAndContinueFindEachMatch()
    {
        CreateKeys("DBFNTX", "N 1", 1, 7, 2, 8);
        Assert.Equal((true, "2 found"), (DbLocate(new Block(() => Field["K"] > 5)), Position()));
        Assert.Equal((true, "4 found"), (DbContinue(), Position()));
        Assert.Equal((true, "5 eof"), (DbContinue(), Position()));
    }

    [Fact]
    public void UnwrittenChangesCanBeDropped()
    {
        CreateKeys("DBFCDX", "N 1", 1, 2);
        OrdCreate("t", "t", "K");
        Field["K"] = 9;
        DbBuffRefresh();
        Add(5);
        DbBuffRefresh();
        Assert.Equal(("1 2", 2u), (Column("K"), LastRec()));
    }

    [Theory]
    [MemberData(nameof(Drivers))]
    public void ChildrenFollowTheirParents(string driver)
    {
        Create(driver, "land", "NAME C 2");
        Add("NL");
        Add("CZ");
        Create(driver, "town", "ID N 1", "LAND N 1");
        Add(7, 2);
        Add(3, 1);
        Add(7, 1);
        OrdCreate("town", "id", "ID");
        DbSetRelation("land", cKey: "LAND");
        CreateKeys(driver, "N 1", 3, 5, 7);
        DbSetRelation("town", new Block(() => Field["K"]), "K");
        Assert.Equal(["NL True", "   False", "CZ True"], Walk(() => $"{Field["land", "NAME"]} {Found("town")}"));
        Fails(Gencode.EG_ARG, () => InArea("land", () => DbSetRelation("t", cKey: "1")));
        DbClearRelation();
        OrdSetRelation("town", new Block(() => Field["K"]), "K");
        Assert.Equal(["2", "", "1 3"], Walk(() => InArea("town", Records)));
        DbCloseArea("town");
        Assert.Equal(0, (int)DbInfo(DBI_CHILDCOUNT));
    }
}
