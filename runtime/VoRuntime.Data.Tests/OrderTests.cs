using VoRuntime.Data.Tests.Support;

namespace VoRuntime.Data.Tests;

public sealed class OrderTests : TableTest
{
    [Theory]
    [MemberData(nameof(Drivers))]
    public void SeekFollowsSetSoftSeekUnlessItIsTold(string driver)
    {
        CreateKeys(driver, "C 6", "Novak", "Baker", "Garcia", "Baker");
        OrdCreate("t", "t", "Upper(K)");
        Assert.Equal((true, "2 found"), (DbSeek("BA"), Position()));
        Assert.Equal((true, "4 found"), (DbSeek("BAKER", lLast: true), Position()));
        Assert.Equal((false, "5 eof"), (DbSeek("EVANS"), Position()));
        SetSoftSeek(true);
        Assert.Equal((false, "3"), (DbSeek("EVANS"), Position()));
        Assert.Equal((false, "5 eof"), (DbSeek("EVANS", false), Position()));
        Assert.Equal((false, "5 eof"), (DbSeek("ZELLER"), Position()));
        DbSetFilter("K != 'Garcia'");
        Assert.Equal((false, "1"), (DbSeek("GARCIA"), Position()));
    }

    [Theory]
    [MemberData(nameof(Drivers))]
    public void NumbersSortByValueAndAreAllFound(string driver)
    {
        double[] numbers = [5, -5, 1.14, -100.25, 0, -10, 12.35, -0.5];
        CreateKeys(driver, "N 8 2", [.. numbers.Take(4).Select(number => (Usual)number)]);
        OrdCreate("t", "t", "K");
        numbers.Skip(4).ToList().ForEach(number => Add(number));
        Assert.Equal("4 6 2 8 5 3 1 7", Records());
        Assert.All(numbers, (number, index) => Assert.Equal((true, (uint)index + 1), (DbSeek(number), RecNo())));
    }

    [Theory]
    [MemberData(nameof(Drivers))]
    public void TheEmptyDateComesFirstAndIsFound(string driver)
    {
        CreateKeys(driver, "D 8", new VoDate(2024, 2, 29), default(VoDate), new VoDate(1999, 12, 31));
        OrdCreate("t", "t", "K");
        Assert.Equal("2 3 1", Records());
        Assert.Equal((true, 2u), (DbSeek(default(VoDate)), RecNo()));
        Assert.Equal((false, 1u), (DbSeek(new VoDate(2000, 1, 1), true), RecNo()));
    }

    [Theory]
    [InlineData(CollationMode.Ordinal, "2 3 1")]
    [InlineData(CollationMode.Clipper, "2 3 1")]
    [InlineData(CollationMode.Unicode, "3 2 1")]
    public void TextFollowsTheCollation(CollationMode mode, string expected)
    {
        RuntimeState.CollationMode = mode;
        CreateKeys("DBFCDX", "C 3", "c", "B", "a");
        OrdCreate("t", "t", "K");
        Assert.Equal(expected, Records());
        Assert.True(DbSeek("B") && DbSeek("a") && !DbSeek("b"));
    }

    [Theory]
    [MemberData(nameof(Drivers))]
    public void AUniqueOrderKeepsTheFirstRecordOfEachKey(string driver)
    {
        CreateKeys(driver, "N 2", 5, 3, 5, 3);
        OrdCreate("t", "t", "K", lUnique: true);
        Add(5);
        Add(4);
        Assert.Equal("2 6 1", Records());
    }

    [Theory]
    [MemberData(nameof(Drivers))]
    public void AForBlockCountsWithoutItsText(string driver)
    {
        CreateKeys(driver, "N 2", 5, 30, 2);
        OrdCondSet("", new Block(() => Field["K"] < 10));
        OrdCreate("t", "t", "K");
        Add(40);
        Add(1);
        Assert.Equal(("5 3 1", ""), (Records(), (string)OrdFor()));
    }

    [Theory]
    [MemberData(nameof(Drivers))]
    public void RecordsEnterAndLeaveAConditionalOrder(string driver)
    {
        Create(driver, "t", "K N 2", "DUE L 1");
        Enumerable.Range(1, 4).ToList().ForEach(i => Add(i, i != 2));
        OrdCondSet("DUE");
        OrdCreate("t", "t", "K");
        DbGoto(2);
        Field["DUE"] = true;
        Assert.Equal("1 2 3 4", string.Join(' ', Walk(() => (Field["DUE"] = false) ? 0 : RecNo())));
        Assert.Equal("", Records());
    }

    [Theory]
    [MemberData(nameof(Drivers))]
    public void ARecordScopeLimitsOnlyTheBuilding(string driver)
    {
        CreateKeys(driver, "N 2", 9, 8, 7, 6, 5);
        string Built()
        {
            OrdSetFocus(0);
            OrdCreate("t", "t", "K");
            return Records();
        }

        OrdCondSet(nStart: 2, nNext: 2);
        Assert.Equal("3 2", Built());
        OrdCondSet(nStart: 4, lRest: true);
        Assert.Equal("5 4", Built());
        OrdCondSet(nRecord: 3);
        Assert.Equal("3", Built());
        OrdCondSet(lAll: true, cbEval: new Block(() => RecNo() < 4), nInterval: 2);
        Assert.Equal("4 3 2 1", Built());
        OrdCondSet(cbWhileCondition: new Block(() => Field["K"] > 7));
        Assert.Equal("2 1", Built());
        DbReindex();
        Assert.Equal("5 4 3 2 1", Records());
    }

    [Fact]
    public void ACustomOrderHoldsOnlyWhatTheProgramAdds()
    {
        CreateKeys("DBFCDX", "N 2", 9, 8, 7);
        OrdCondSet(lCustom: true);
        OrdCreate("t", "t", "K");
        Add(1);
        Assert.Equal("", Records());
        Assert.True(DbGoto(1) && (bool)OrdKeyAdd() && DbGoto(3) && (bool)OrdKeyAdd());
        Assert.Equal("3 1", Records());
        Assert.True(DbGoto(3) && (bool)OrdKeyDel());
        Assert.Equal("1", Records());
    }

    [Theory]
    [InlineData("DBFNTX", false, "B", "C", "3 5 1")]
    [InlineData("DBFCDX", false, "B", "C", "3 5 1")]
    [InlineData("DBFNTX", true, "C", "B", "1 5 3")]
    [InlineData("DBFCDX", true, "C", "B", "1 5 3")]
    [InlineData("DBFCDX", false, "BB", "BZ", "5")]
    [InlineData("DBFNTX", false, "E", "F", "")]
    public void AScopeBoundsEveryMove(string driver, bool descending, string top, string bottom, string expected)
    {
        CreateKeys(driver, "C 2", "CA", "AA", "BA", "DA", "BB");
        OrdCondSet(lDescend: descending);
        OrdCreate("t", "t", "K");
        OrdScope(TOPSCOPE, top);
        OrdScope(BOTTOMSCOPE, bottom);
        var records = expected.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal((expected, records.Length), (Records(), (int)OrdKeyCount()));
        Assert.Equal((false, false, records.Length > 0), (DbSeek("AA"), DbSeek("DA"), DbSeek("BB")));
        DbGoBottom();
        Assert.Equal((records.LastOrDefault("6"), records.Length), ($"{RecNo()}", (int)OrdKeyNo()));
        DbSkip(-9);
        Assert.Equal((records.FirstOrDefault("6"), true), ($"{RecNo()}", Bof()));
        DbClearScope();
        Assert.Equal(5, (int)OrdKeyCount());
    }

    [Theory]
    [MemberData(nameof(Drivers))]
    public void AScopeIsCountedFromItsFirstVisibleRecordToItsLast(string driver)
    {
        CreateKeys(driver, "C 1", "a", "b", "c", "d", "e", "f", "g");
        OrdCreate("t", "k", "K");
        DbEval(new Block(() => DbDelete()), new Block(() => Instr(Field["K"], "bdf")));
        SetDeleted(true);
        OrdScope(TOPSCOPE, "b");
        OrdScope(BOTTOMSCOPE, "f");
        Assert.Equal(("c e", 3), (Column("K"), (int)OrdKeyCount()));
    }

    [Fact]
    public void TagsAreReplacedTurnedAndDestroyed()
    {
        CreateKeys("DBFCDX", "N 2", 2, 3, 1, 3);
        OrdCreate(cOrder: "one", cKeyValue: "K");
        OrdCreate(cOrder: "two", cKeyValue: "K");
        OrdCreate(cOrder: "one", cKeyValue: "-K");
        DbUseArea(false, "DBFCDX", "t");
        Assert.Equal(("TWO", "3 1 2 4"), ((string)OrdName(), Records()));
        Assert.Equal((false, "4 2 1 3"), (OrdDescend(lNewDescend: true), Records()));
        Assert.True(DbGoTop() && (bool)OrdSkipUnique() && RecNo() == 1);
        Assert.True(OrdDestroy("two") && DbSetOrder("one"));
        Assert.Equal("2 4 1 3", Records());
        Assert.True(DbDeleteOrder(1));
        Assert.False(File("t.cdx"));
    }

    [Theory]
    [MemberData(nameof(Drivers))]
    public void AKeyThatFailsCostsNoExistingOrder(string driver)
    {
        CreateKeys(driver, "N 2", 2, 1);
        OrdCreate("t", "t", "K");
        Fails(Gencode.EG_SYNTAX, () => OrdCreate("t", "t", "MISSING + 1"));
        Fails(Gencode.EG_SYNTAX, () => OrdCreate("t", "t", "Space(300)"));
        Assert.Equal("2 1", Records());
        Assert.False(DbSetIndex("absent"));
        Assert.False(DbSetOrder("absent"));
        Fails(Gencode.EG_NOORDER, () => DbSeek(1));
    }
}
