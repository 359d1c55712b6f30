namespace VoRuntime.Tests;

public class ArrayTests
{
    public ArrayTests() => RuntimeState.Reset();

    private static VoArray Five => [1, 2, 3, 4, 5];

    private static void Is(string expected, VoArray actual) => Assert.Equal(expected, string.Join<Usual>(" ", actual));

    [Fact]
    public void DeletingAndInsertingKeepTheLength()
    {
        Is("1 3 4 5 NIL", ADel(Five, 2));
        Is("1 NIL 2 3 4", AIns(Five, 2));
        Is("1 3 4 5", ATrueDel(Five, 2));
        Is("1 2 NIL", ASize(ASize(Five, 2), 3));
    }

    [Fact]
    public void FillsAndCopiesRanges()
    {
        Is("1 0 0 4 5", AFill(Five, 0, 2, 2));
        Is("NIL NIL 2 3", ACopy(Five, ArrayNew(4), 2, Usual.Nil, 3));
        Is("4 3 2 1", ACopy(Five, ArrayNew(4), 4, -3));
    }

    [Fact]
    public void ScansByPrefixBlockAndBackwards()
    {
        VoArray words = ["abc", "ab", "b", "ab"];
        Assert.Equal(
            (1u, 2u, 4u, 0u),
            (AScan(words, "ab"), AScanExact(words, "ab"), AScan(words, "ab", Usual.Nil, -2), AScan(words, "c"))
        );
        Assert.Equal(3u, AScan(Five, new Block(x => x > 2)));
        Assert.Equal(2u, AScanBin([1, 2, 2, 2, 3], 2));
        Assert.Equal(0u, AScan(null, 1));
        Assert.Throws<Error>(() => AScan(words, 1));
    }

    [Fact]
    public void SortsNilFirstAndByBlocks()
    {
        Is("NIL 1 2 3 a", ASort(["a", 3, Usual.Nil, 2.0, 1]));
        Is("1 4 3 2 5", ASort(Five, 2, 3, new Block((x, y) => x >= y)));
        Assert.Throws<Error>(() => ASort(Five, cbOrder: new Block(x => true)));
    }

    [Fact]
    public void EvalPassesThePosition() =>
        Is("1 4 9 4 5", AEvalA(Five, new Block((x, position) => x * position), 2, 2));

    [Fact]
    public void ClonesNestedArraysOnlyWhenDeep()
    {
        VoArray grid = VoArray.Create(2, 2, 2),
            deep = AClone(grid),
            shallow = ACloneShallow(grid);
        grid[1, 0, 1] = "x";
        Assert.Equal(("NIL", "x", 3u), (deep[1, 0, 1].ToString(), shallow[1, 0][1].ToString(), ADim(grid)));
    }

    [Fact]
    public void ReportsBoundsWithTheOneBasedIndex()
    {
        Error error = Assert.Throws<Error>(() => Five[5]);
        Assert.Equal(
            ((uint)EG_BOUND, "Bound error: an array of 5 elements has no element 6"),
            (error.Gencode, error.Description)
        );
        Assert.Equal((uint)EG_BOUND, Assert.Throws<Error>(() => Five[0, 0]).Gencode);
    }

    [Fact]
    public void AProtectedArrayRefusesChanges()
    {
        VoArray array = Five;
        ArrayProtect(array);
        Assert.Equal((uint)EG_PROTECTION, Assert.Throws<Error>(() => AAdd(array, 6)).Gencode);
        Assert.True(ArrayDeProtect(array));
    }

    [Fact]
    public void ForEachWalksASnapshot()
    {
        VoArray array = [1, 2];
        foreach (Usual element in array)
        {
            AAdd(array, element);
        }
        Is("1 2 1 2", array);
    }

    [Fact]
    public void TypedArraysHaveTheSameFunctions()
    {
        VoArray<string> names = new VoArray { "pear", "fig" };
        AAdd(names, "apple");
        ASort(names, (x, y) => x.Length <= y.Length);
        Assert.Equal(["fig", "pear", "apple"], names);
        Assert.Equal((2u, 3u, "apple"), (AScan(names, "pear"), AScan(names, name => name[0] == 'a'), ATail(names)));
        Assert.Equal(4, (int)names[1, "length"]);
        Assert.Throws<Error>(() => (VoArray<string>)Five);
    }
}
