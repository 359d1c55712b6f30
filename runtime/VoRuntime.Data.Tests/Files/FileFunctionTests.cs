namespace VoRuntime.Data.Tests;

public sealed class FileFunctionTests : IDisposable
{
    private readonly string folder = System.IO.Directory.CreateTempSubdirectory("files").FullName;

    public FileFunctionTests() => RuntimeState.Reset();

    public void Dispose()
    {
        RuntimeState.Reset();
        System.IO.Directory.Delete(folder, recursive: true);
    }

    [Fact]
    public void FReadStrReportsTheEndOfTheFile()
    {
        var handle = FOpen(Create("a.txt", "abcde"));
        Assert.Equal(("abc", 0u), (FReadStr(handle, 3), FError()));
        Assert.Equal(("de", 257u, true), (FReadStr(handle, 3), FError(), FEof(handle)));
        Assert.Equal(("", 257u), (FReadStr(handle, 3), FError()));
        Assert.Equal(3, FSeek(handle, -2, FS_END));
        Assert.Equal(("de", 0u), (FReadStr(handle, 2), FError()));
        Assert.True(FClose(handle));
        Assert.False(FClose(handle));
    }

    [Fact]
    public void LinesEndAtCrLfOnly()
    {
        var handle = FOpen(Create("a.txt", "one\r\ntwo\nmore\r\nlong"));
        Assert.Equal(
            ["one", "two\nmore", "lo", "ng"],
            [FGetS(handle), FReadLine(handle), FReadLine(handle, 2u), FGetS(handle)]
        );
        Assert.Equal(("", 257u), (FGetS(handle), FError()));
        FClose(handle);
    }

    [Fact]
    public void WritesPadCutAndRecode()
    {
        var handle = FCreate(PathOf("a.txt"));
        Assert.Equal((4u, 3u), (FWrite(handle, "ä", 4u), FWriteLine(handle, "xyz", 1u)));
        SetAnsi(false);
        FWriteText(handle, "ä");
        FClose(handle);
        Assert.Equal("E4202020780D0A84", Convert.ToHexString(MemoReadBinary(PathOf("a.txt"))));
    }

    [Theory]
    [InlineData(FO_READ | FO_SHARED, FO_READWRITE | FO_SHARED, 0)]
    [InlineData(FO_READ | FO_DENYWRITE, FO_READ, 0)]
    [InlineData(FO_READ | FO_DENYWRITE, FO_WRITE, 32)]
    [InlineData(FO_WRITE | FO_DENYREAD, FO_READ, 32)]
    [InlineData(FO_READ | FO_EXCLUSIVE, FO_READ, 32)]
    [InlineData(FO_READWRITE, FO_READ | FO_DENYWRITE, 32)]
    public void SharingModesExcludeEachOther(uint first, uint second, uint error)
    {
        var held = FOpen(Create("a.txt", "x"), first);
        var other = FOpen(PathOf("a.txt"), second);
        Assert.Equal((error, error != 0, error != 0), (FError(), other == F_ERROR, RuntimeState.NetErr));
        FClose(other);
        FClose(held);
    }

    [Fact]
    public void AFileHeldElsewhereIsASharingViolation()
    {
        using var held = new FileStream(Create("a.txt", "x"), FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        Assert.Equal((F_ERROR, 32u), (FOpen(PathOf("a.txt")), FError()));
    }

    [Fact]
    public void LockedRangesExcludeOtherHandles()
    {
        var (first, second) = (FOpen(Create("a.txt", "x"), FO_READWRITE), FOpen(PathOf("a.txt"), FO_READWRITE));
        Assert.True(FFLock(first, 0, 10));
        Assert.Equal((false, 33u), (FFLock(second, 5, 10), FError()));
        Assert.True(FFUnLock(first, 0, 10) && FFLock(second, 5, 10));
        FClose(first);
        FClose(second);
    }

    [Fact]
    public void FailuresHaveDosCodes()
    {
        Assert.Equal((F_ERROR, 2u), (FOpen(PathOf("none")), FError()));
        Assert.Equal((F_ERROR, 3u), (FCreate(PathOf("no/folder")), FError()));
        Assert.Equal((F_ERROR, 258u), (FOpen(""), FError()));
        Assert.Equal((false, 2u), (FErase(PathOf("none")), FError()));
        Assert.Equal((false, 183u), (FRename(Create("a", "1"), Create("b", "2")), FError()));
        Assert.Equal((false, 80u), (FCopy(PathOf("a"), PathOf("b"), false), FError()));
        var handle = FOpen(PathOf("a"));
        Assert.Equal((0u, 5u), (FWrite(handle, "x"), FError()));
        Assert.Equal((false, 32u), (FErase(PathOf("a")), FError()));
        FClose(handle);
        Assert.Equal((183, 145, 2), (DirMake(folder), DirRemove(folder), DirRemove(PathOf("none"))));
    }

    [Fact]
    public void FileSearchesTheDefaultFolderThenThePath()
    {
        Assert.Equal((0, 0), (DirMake(PathOf("one")), DirMake(PathOf("two"))));
        SetDefault(PathOf("one"));
        SetPath($"{PathOf("none")};{PathOf("two")}");
        Create("two/data.txt", "path");
        Assert.Equal(("path", PathOf("two/data.txt")), (MemoRead("data.txt"), FPathName()));
        Create("one/data.txt", "default");
        Assert.Equal("default", MemoRead("data.txt"));
        Assert.Equal((true, false, false), (File("d*.TXT"), File("d*.dbf"), File("*.txt")));
    }

    [Fact]
    public void AProgramCanReplaceTheSearch()
    {
        var real = Create("real.txt", "found");
        var standard = RegisterFileSearch(name => name == "alias" ? real : "");
        var seen = (MemoRead("alias"), File(real));
        RegisterFileSearch(standard);
        Assert.Equal(("found", false), seen);
    }

    [Fact]
    public void WindowsSpellingsFindTheFile()
    {
        DirMake(PathOf("Data"));
        Create("Data/Names.txt", "found");
        Assert.Equal("found", MemoRead(folder + @"\DATA\names.TXT"));
        Assert.True(MemoWrit(folder + @"\data\New.txt", "new"));
        Assert.True(FRename(folder + @"\data\new.txt", folder + @"\data\NEW.txt"));
        Assert.Equal(["Names.txt", "NEW.txt"], Names(Directory(folder + @"\data\*.*")));
    }

    [Fact]
    public void ListingsAreSortedAndDescribeEachEntry()
    {
        Create("b.txt", "12345");
        Create("A.TXT", "");
        DirMake(PathOf("sub"));
        Assert.True(SetFDateTime(PathOf("b.txt"), new VoDate(2024, 1, 31), "13:05:09"));
        var entry = Directory(PathOf("*.txt"))[1];
        Assert.Equal(
            ["b.txt", "5", DToC(new VoDate(2024, 1, 31)), "13:05:09"],
            Enumerable.Range(0, 4).Select(i => AsString(entry[i]))
        );
        Assert.Equal([".", "..", "A.TXT", "b.txt", "sub"], Names(Directory(PathOf("*.*"), "D")));
        Assert.True(FFirst(PathOf("*.txt"), FC_NORMAL));
        Assert.Equal(("A.TXT", true, "b.txt", 5u, false), (FName(), FNext(), FName(), FSize(), FNext()));
        var names = new VoArray { Usual.Nil };
        Assert.Equal((2u, "A.TXT"), (ADir(PathOf("*.txt"), names), (string)names[0]));
    }

    [Theory]
    [InlineData(@"c:\dir.x\name.tar.gz", @"c:|\dir.x\|name.tar|.gz")]
    [InlineData("dir.x/name", "|dir.x/|name|")]
    [InlineData("c:name.", "c:||name|.")]
    public void PathsSplitAtEitherSeparator(string path, string expected)
    {
        _SplitPath(path, out var drive, out var directory, out var name, out var extension);
        Assert.Equal(expected, string.Join('|', drive, directory, name, extension));
    }

    private static IEnumerable<string> Names(VoArray listing) => listing.Select(entry => (string)entry[F_NAME - 1]);

    private string PathOf(string name) => Path.GetFullPath(name, folder);

    private string Create(string name, string text)
    {
        Assert.True(MemoWrit(PathOf(name), text));
        return PathOf(name);
    }
}
