namespace VoRuntime.Data.Tests.VisualFoxPro;

/// <summary>Visual FoxPro's types, nulls and auto-increment fields.</summary>
public sealed class FieldTests : VisualFoxProTest
{
    private static readonly DateTime Moment = new(2024, 2, 29, 23, 59, 58);

    [Fact]
    public void EveryTypeKeepsItsValue()
    {
        Create(Vfp, "t", "I I 0", "B B 0", "F F 7 2", "Y Y 0", "T T 0", "V V 5", "Q Q 4", "W W 0", "G G 0", "P P 0");
        byte[] bytes = [0, 32, 255];
        var (binary, boxed) = (new VoBinary(bytes), new Usual(bytes));
        var highest = new VoCurrency(922337203685477.5807m);
        Add(-7, 1e-9, 2.25, highest, Moment.AddMilliseconds(678), "ab", binary, binary, boxed, boxed);
        Reopen();
        Assert.Equal((-7, 1e-9, 2.25), ((int)Field["I"], (double)Field["B"], (double)Field["F"]));
        Assert.Equal((922337203685477.5807m, Moment), ((decimal)Field["Y"], (DateTime)Field["T"]));
        Assert.Equal(("ab", "\0 ÿ", binary), ((string)Field["V"], (string)Field["Q"], (VoBinary)Field["W"]));
        Assert.All([7, 8, 9, 10], position => Assert.Equal(bytes, FieldGetBytes(position)));
        Assert.Equal((64, 10u), ((int)DbInfo(DBI_MEMOBLOCKSIZE), FCount()));
        Fails(Gencode.EG_DATAWIDTH, () => Field["I"] = 3e9);
        Fails(Gencode.EG_DATAWIDTH, () => Field["Y"] = 1e30);
        Fails(Gencode.EG_DATATYPE, () => Field["V"] = 1);
    }

    [Theory]
    [InlineData("K C 1", 0x30, 0)]
    [InlineData("K M 4", 0x30, 2)]
    [InlineData("K I:+ 4", 0x31, 0)]
    [InlineData("K W 4", 0x32, 2)]
    public void TheHeaderNamesWhatTheTableUses(string field, byte version, byte flags)
    {
        Create(Vfp, "t", field);
        var bytes = BytesOf("t.DBF");
        Assert.Equal((version, flags, 64 + 1 + 263), (bytes[0], bytes[28], BitConverter.ToInt16(bytes, 8)));
    }

    [Fact]
    public void ALengthBitComesBeforeItsNullBit()
    {
        Create(Vfp, "t", "C C:0 1", "V V:0 3", "N N:0 1");
        Add(Null, "ab", 1);
        Add("c", "abcd", Null);
        Add("c", Null, 1);
        Assert.Equal("  ab\u00021\u0003 cabc \u0008 c  \u00001\u0006\u001A"u8.ToArray(), BytesOf("t.DBF")[^22..]);
    }

    [Fact]
    public void NullsLastUntilAValueIsStored()
    {
        string[] types = ["C:0 2", "N:0 3", "D:0 8", "L:0 1", "I:0 4", "B:0 8", "Y:0 8", "T:0 8", "V:0 3", "M:0 4"];
        Usual[] values = ["ab", 1, new VoDate(2020, 1, 2), true, 2, 3, 4, Moment, "v", "m"];
        Create(Vfp, "t", [.. types.Select((type, i) => $"F{i} {type}")]);
        Add(values);
        Enumerable.Range(1, 10).ToList().ForEach(position => FieldPut(position, Null));
        Add();
        Assert.DoesNotContain(Enumerable.Range(1, 10), IsNull);
        Reopen();
        Assert.All(Enumerable.Range(1, 9), position => Assert.True(IsNull(position) && FieldGet(position).IsNil));
        Assert.Equal((true, ""), (IsNull(10), (string)FieldGet(10)));
        FieldPut(9, "x");
        Assert.Equal([9], Enumerable.Range(1, 10).Where(position => !IsNull(position)));
    }

    [Fact]
    public void AStructureCarriesTheFlags()
    {
        Create(Vfp, "t", "ID I:+ 4", "C C:N 3", "Y Y:0 8 4");
        DbCreate("copy", DbStruct(), Vfp, true);
        Assert.Equal(
            ["ID I:B+ 4 0 ID 12", "C C:0 3 0 C 2", "Y Y:0B 8 0 Y 6"],
            DbStruct().Select(row => string.Join(' ', ((VoArray)row).Select(cell => AsString(cell).Trim())))
        );
        Assert.ThrowsAny<Error>(() => Create(Vfp, "wrong", "C C:+ 3"));
        Assert.ThrowsAny<Error>(() => Create("DBFCDX", "wrong", "I I 4"));
    }

    [Fact]
    public void AVarcharWithoutBitsHasItsLengthInItsLastByte()
    {
        // X# makes such a table: here the field of bits is renamed and retyped.
        Create(Vfp, "t", "V V 4");
        Add("ab");
        Patch("t.DBF", 64 + 11, (byte)'C');
        Reopen();
        Add("abcde");
        Assert.Equal("ab abc", Column("V"));
    }

    [Fact]
    public void NumbersAreNeverGivenTwice()
    {
        Create(Vfp, "t", "K C 1", "ID I:+ 4");
        Add("a");
        Add("b");
        Fails(Gencode.EG_READONLY, () => Field["ID"] = 9);
        RuntimeState.SetValue(VoRuntime.Set.AutoIncError, false);
        Field["ID"] = 9;
        Assert.Equal("1 2", Column("ID"));
        DbZap();
        Reopen(shared: true);
        DbUseArea(true, Vfp, "t", "other", true);
        Add("c");
        Assert.Equal((4, 1), ((int)DbFieldInfo(DBS_COUNTER, 2, 100), (int)DbFieldInfo(DBS_STEP, 2, 5)));
        InArea("t", () => Add("d"));
        Add("e");
        Assert.Equal("3 100 105", Column("ID"));
        DbFieldInfo(DBS_COUNTER, 2, int.MaxValue);
        Fails(Gencode.EG_LIMIT, () => DbAppend());
        Assert.Equal(3u, LastRec());
    }

    [Fact]
    public void ACopyKeepsNumbersAndNullsAndAnAppendRenumbers()
    {
        Create(Vfp, "t", "ID I:+ 4", "N I:0 4", "NOTE M:0 4");
        foreach (var number in new Usual[] { 256, Null, -1, 2 })
        {
            Add();
            (Field["N"], Field["NOTE"]) = (number, Null);
        }

        DbSort("sorted", new VoArray { "N" });
        Reopen("sorted");
        Assert.Equal(("2 3 4 1", "NIL -1 2 256"), (Column("ID"), Column("N")));
        DbApp("t");
        Assert.Equal("2 3 4 1 5 6 7 8", Column("ID"));
        Assert.All(Walk(() => IsNull(3)), Assert.True);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void TextFilesHoldTheNewTypes(bool isFixed)
    {
        Create(Vfp, "t", "I I 4", "B B 8", "Y Y 8", "T T 8", "V V 5", "D D:0 8");
        Add(-7, -1.0 / 3e7, 12.3456, Moment, "a,b", Null);
        Assert.True(isFixed ? DbCopySDF("t") && DbAppSdf("t") : DbCopyDelim("t", ",") && DbAppDelim("t", ","));
        DbGoto(2);
        Assert.Equal(
            (-7, -1.0 / 3e7, 12.3456m, Moment, "a,b"),
            ((int)Field["I"], (double)Field["B"], (decimal)Field["Y"], (DateTime)Field["T"], (string)Field["V"])
        );
    }

    [Fact]
    public void DbfCdxStillShowsTheBitsAndNoNulls()
    {
        Create(Vfp, "t", "C C:0 2");
        Add(Null);
        DbCloseAll();
        DbUseArea(true, "DBFCDX", "t");
        Assert.Equal(("_NULLFLAGS", "  "), (FieldName(2), (string)FieldGet(1)));
    }

    [Fact]
    public void TooFewBitsAreDamage()
    {
        Create(Vfp, "t", [.. Enumerable.Range(0, 9).Select(i => $"F{i} C{(i < 8 ? ":0" : "")} 1")]);
        Patch("t.DBF", (9 * 32) + 18, 2);
        Assert.Contains("need 9 bits", Fails(Gencode.EG_CORRUPTION, () => Reopen()).Description);
    }

    [Fact]
    public void ARecordIsLockedAtItsPositionAfterOneGigabyte()
    {
        CreateKeys(Vfp, "C 5", "a", "b");
        Reopen(shared: true);
        using var other = new FileStream(PathOf("t.DBF"), FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
#pragma warning disable CA1416 // The tests run where locks exist.
        other.Lock(0x40000000 + Header() + RecSize(), 1);
#pragma warning restore CA1416
        Assert.Equal((true, false, false), ((bool)DbRLock(1), (bool)DbRLock(2), Flock()));
    }
}
