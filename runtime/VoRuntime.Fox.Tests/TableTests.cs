namespace VoRuntime.Fox.Tests;

public class TableTests : FoxTest
{
    public TableTests()
    {
        __SqlCreateTable("CREATE TABLE stock FREE (part C(6), price N(6, 2) DEFAULT f(1, ')'), note Memo)");
        __SqlInsertValues("stock", null, List("bolt", 0.25, "small"));
        __SqlInsertValues("stock", List("price", "part"), List(4.5, "axle"));
        DbGoTop();
    }

    private static string Records => Show(DbCopyToArray(default));

    [Fact]
    public void CreatesCursorsWithNullsAndCounters()
    {
        MemVar["name"] = "log";
        __SqlCreateCursor("CREATE CURSOR (name) (id I AUTOINC NEXTVALUE 5 STEP 2, long_field_name D NULL, UNIQUE id)");
        __SqlInsertValues("log", List("long_field_name"), List(Null));
        __SqlInsertValues("log", List("long_field_name"), List(ConDate(2024, 1, 31)));
        Assert.Equal("5|NULL|7|01/31/2024", Records);

        FoxArray fields = [];
        Assert.Equal(2, FoxFunctions.AFields(MemVar["fields"] = fields));
        __SqlCreateCursor("CREATE CURSOR twin FROM ARRAY fields");
        Assert.Equal("LONG_FIELD_NAME", FoxFunctions.Field(2, "twin", 1));
        Assert.Throws<Error>(() => __SqlCreateCursor("CREATE CURSOR bad (id)"));
    }

    [Fact]
    public void InsertsIntoAClosedTableAndKeepsTheArea()
    {
        DbCloseArea();
        __SqlCreateCursor("CREATE CURSOR other (id I)");
        (MemVar["part"], MemVar["note"]) = ("nut", "new");
        __SqlInsertMemVar("stock");
        Assert.Equal(("OTHER", 3u), (Alias(), RecCount("stock")));
        Assert.Equal("nut   new", (string)Evaluate("stock.part + stock.note"));
    }

    [Fact]
    public void ScattersAndGathersInASharedTable()
    {
        object record = __ScatterObject();
        IVarPut(record, "price", 1);
        DbSkip();
        __GatherObject(new Usual(record));
        __GatherArray(List("pin"), __DbFieldWild("p*", "*e"));
        Assert.Equal("bolt|0.25|small|pin|1.00|", Records);
        Assert.Empty(DbRLockList());
    }

    [Fact]
    public void ScattersABlankNumberAsAFloat() =>
        Assert.True(__ScatterArray(default, List("price"), true)[0].IsFloat);

    [Fact]
    public void NamesEveryColumnOfACsvFileAndMarksItsEnd()
    {
        DbCopyFox("copy.csv", "CSV");
        Assert.Matches(@"^part,price,\w+\r\n(?s:.*)\n\x1A$", FileToStr("copy.csv"));
    }

    [Fact]
    public void CopiesAsManyRecordsAsFit()
    {
        Assert.Equal("bolt|0.25", Show(DbCopyToArray(NewFoxArray(1, 2))));
        Assert.Equal(1u, RecNo());
    }

    [Fact]
    public void SeeksInAnotherOrder()
    {
        OrdCreate("stock", "part", "part");
        OrdCreate("stock", "price", "price");
        Assert.True(Seek("axle", "stock", "part"));
        Assert.True(IndexSeek(0.25));
        Assert.Equal((2u, "PRICE", "PART", 2, 1), (RecNo(), Order(), Tag(1), TagCount(), TagNo("part")));
        Assert.Equal("", Key(3));
    }

    [Theory]
    [InlineData("CSV")]
    [InlineData("SDF")]
    [InlineData("")]
    public void CopiesAndAppends(string format)
    {
        DbCopyFox("copy", format, List("part", "price"));
        DbAppFox("copy", format, List("part", "price"));
        Assert.EndsWith("axle|4.50||bolt|0.25||axle|4.50|", Records);
    }
}
