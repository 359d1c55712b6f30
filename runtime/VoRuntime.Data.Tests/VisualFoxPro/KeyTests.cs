using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Tests.VisualFoxPro;

/// <summary>Tags on Visual FoxPro's types and on nulls, and those that FoxPro itself writes.</summary>
public sealed class KeyTests : VisualFoxProTest
{
    // The first tag follows the file's header and the root of its directory.
    private const int FirstTagAt = 1536;
    private const int FirstTagOptionsAt = FirstTagAt + 14;

    [Fact]
    public void ATrimmedKeyHasTheRoomOfItsFields()
    {
        Create(Vfp, "t", "A C 6", "B C 9");
        Add("yew", "hedge");
        Add("ash", "plantings");
        OrdCreate("", "k", "AllTrim(A) + AllTrim(B)");
        Assert.Equal(15, (int)DbOrderInfo(DBOI_KEYSIZE));
        Assert.True(DbSeek("ashplantings"));
        Assert.Equal(2U, RecNo());
    }

    [Theory]
    [InlineData("I:0 4", "K")]
    [InlineData("I:0 4", "K + 0")]
    [InlineData("B:0 8", "K")]
    [InlineData("F:0 9 2", "K")]
    [InlineData("Y:0 8", "K")]
    [InlineData("T:0 8", "K")]
    [InlineData("D:0 8", "K")]
    [InlineData("C:0 6", "K")]
    [InlineData("V:0 6", "K")]
    [InlineData("V:0 6", "Upper(K)")]
    [InlineData("Q:0 6", "K")]
    public void NullsComeFirstAndEveryValueIsFound(string type, string key)
    {
        const int None = -1;
        RuntimeState.Dialect = XSharpDialect.FoxPro;
        Usual ValueOf(int rank) =>
            rank == None
                ? Null
                : type[0] switch
                {
                    'I' => rank - 150,
                    'B' or 'F' or 'Y' => (rank - 150) / 4.0,
                    'T' => new DateTime(2020, 1, 1).AddSeconds(rank * 1001),
                    'D' => new VoDate(2020, 1, 1) + rank,
                    _ => (Usual)$"K{rank:D3}",
                };

        var (random, ranks) = (new Random(1), new List<int>());
        int NextRank() => Math.Max(None, random.Next(-60, 300));
        Create(Vfp, "t", $"K {type}");
        for (var i = 0; i < 900; i++)
        {
            ranks.Add(NextRank());
            Add(ValueOf(ranks[i]));
            if (i == 300)
            {
                OrdCreate("", "k", key);
                Reopen();
            }

            var changed = random.Next(ranks.Count);
            DbGoto(changed + 1);
            Field["K"] = ValueOf(ranks[changed] = NextRank());
        }

        Reopen();
        Assert.Equal(Enumerable.Range(1, 900).OrderBy(record => ranks[record - 1]), Walk(() => (int)RecNo()));
        Assert.All(
            ranks.Distinct(),
            rank => Assert.Equal((true, ranks.IndexOf(rank) + 1), (DbSeek(ValueOf(rank)), (int)RecNo()))
        );
        OrdScope(0, ValueOf(0));
        Assert.Equal(ranks.Count(rank => rank != None), Walk(RecNo).Count);
    }

    [Theory]
    [InlineData("C:0 2", "804120")]
    [InlineData("I:0 4", "8080000041")]
    [InlineData("Y 8", "800000000009EB10")]
    [InlineData("T 8", "C142C271C0000000")]
    public void KeysHaveFoxProsBytes(string type, string expected)
    {
        CreateKeys(Vfp, type, type[0] == 'C' ? "A" : type[0] == 'T' ? new DateTime(2020, 1, 2, 12, 0, 0) : (Usual)65);
        OrdCreate("", "k", "K");
        Assert.Equal(expected, Convert.ToHexString(Areas.AreaCall.Selected.Orders.Controlling.CurrentKey()));
    }

    [Fact]
    public void ThePartOfAKeyDoesNotMatchANull()
    {
        CreateKeys(Vfp, "C:0 3", Null, "abc", "", "abd");
        OrdCreate("", "k", "K");
        Assert.Equal((true, 3u, true, 4u), (DbSeek(""), RecNo(), DbSeek("ab", false, true), RecNo()));
    }

    [Fact]
    public void FoxProsPrimaryKeyIsKeptUpAndACustomTagIsNot()
    {
        CreateKeys(Vfp, "I 4", 2, 1);
        OrdCreate("", "primary", "K");
        OrdCreate("", "custom", "K");
        DbOrderInfo(DBOI_CUSTOM, "", "custom", true);
        Assert.Equal(0x60, BytesOf("t.CDX")[FirstTagOptionsAt]);
        Patch("t.CDX", FirstTagOptionsAt, 0x64);
        Reopen();
        Add(0);
        Assert.Equal("3 2 1", Records());
        OrdSetFocus("custom");
        Assert.Equal("2 1", Records());
        DbReindex();
        Assert.Equal(0x64, BytesOf("t.CDX")[FirstTagOptionsAt]);
        Reopen();
        Assert.Equal("3 2 1", Records());
    }

    [Fact]
    public void ATagThatIsSortedByBytesStaysSo()
    {
        var collation = SetCollation("ORDINAL");
        CreateKeys(Vfp, "C 1", "a", "Z", "B", "c");
        OrdCreate("", "k", "K");
        SetCollation(collation);
        Reopen();
        Add("b");
        Assert.Equal(("B Z a b c", true), (Column("K"), DbSeek("Z")));
    }

    [Fact]
    public void ALeafWithOneByteForEachEntryIsRead()
    {
        var (bytes, root) = CreateEqualKeys(3);
        PackLeaf(bytes.AsSpan(root, 512), first: 1, count: 3, entryBytes: 1);
        Patch("t.CDX", 0, bytes);
        Reopen();
        Assert.Equal("1 2 3", Records());
    }

    [Fact]
    public void ATightLeafOutlastsChangesToItsNeighbours()
    {
        var (bytes, root) = CreateEqualKeys(400);
        Span<byte> Entry(int index) => bytes.AsSpan(root + 12 + (9 * index) + 1);
        Span<byte> Leaf(int index) => bytes.AsSpan(ReadInt32BigEndian(Entry(index)[4..]), 512);
        var inFirst = ReadInt32BigEndian(Entry(0));
        PackLeaf(Leaf(1), inFirst + 1, 399 - inFirst, entryBytes: 2);
        PackLeaf(Leaf(2), 400, 1, entryBytes: 2);
        WriteInt32BigEndian(Entry(1), 399);
        Patch("t.CDX", 0, bytes);

        // The leaf before it is split, and the one after it emptied.
        Reopen();
        DbGoto(400);
        Field["K"] = "0";
        Enumerable.Range(0, 20).ToList().ForEach(_ => Add("1"));
        Reopen();
        Assert.Equal(Enumerable.Range(400, 21).Concat(Enumerable.Range(1, 399)), Walk(() => (int)RecNo()));
    }

    // Packs records of the key "a" as FoxPro does, with no more bits than they need.
    private static void PackLeaf(Span<byte> leaf, int first, int count, int entryBytes)
    {
        var recordBits = (8 * entryBytes) - 2;
        leaf[12..].Clear();
        WriteInt16LittleEndian(leaf[2..], (short)count);
        WriteInt32LittleEndian(leaf[14..], (1 << recordBits) - 1);
        new byte[] { 1, 1, (byte)recordBits, 1, 1, (byte)entryBytes }.CopyTo(leaf[18..]);
        for (var i = 0; i < count; i++)
        {
            WriteInt16LittleEndian(leaf[(24 + (i * entryBytes))..], (short)(first + i + (Math.Sign(i) << recordBits)));
        }

        leaf[^1] = (byte)'a';
    }

    private (byte[] Index, int Root) CreateEqualKeys(int count)
    {
        CreateKeys(Vfp, "C 1", [.. Enumerable.Repeat((Usual)"a", count)]);
        OrdCreate("", "k", "K");
        var bytes = BytesOf("t.CDX");
        return (bytes, ReadInt32LittleEndian(bytes.AsSpan(FirstTagAt)));
    }
}
