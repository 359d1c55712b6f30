namespace VoRuntime.Tests.Functions;

public class MemoryFunctionTests : FreshSettings
{
    [Fact]
    public void BlocksStartEmptyAndKeepTheirContentWhenTheyGrow()
    {
        var block = MemAlloc(4);
        Assert.Equal("\0\0\0\0", Mem2String(block, 4));
        MemCopyString(block, "abcdef", 4);
        block = MemRealloc(block, 6);
        MemMove(block + 1, block, 4);
        Assert.Equal(("aabcd\0", 6u, block + 3), (Mem2String(block, 6), MemLen(block), MemChr(block, (byte)'c', 6)));
        Assert.Equal(0, MemFree(block));
    }

    [Fact]
    public void FreeingAnythingElseFails() =>
        Assert.Equal((65535, 65535), (MemFree(IntPtr.Zero), MemFree(new IntPtr(12345))));

    [Fact]
    public void ANullPointerIsAnError() => Assert.Throws<Error>(() => MemSet(IntPtr.Zero, 0, 1));

    [Fact]
    public void APszHoldsAnsiBytes()
    {
        var text = StringAlloc("€uro");
        _NPut(text, 1, (byte)'U');
        Assert.Equal(("€Uro", 4u, (byte)0x80), (Psz2String(text), PszLen(text), _NGet(text, 0)));
        Assert.Equal(0, MemFree(text.Address));
    }

    [Fact]
    public void AClosedGroupAllocatesNothing()
    {
        var group = MemGrpOpen();
        Assert.Equal(0, MemFree(MemGrpAlloc(group, 1)));
        Assert.Equal(0, MemGrpClose(group));
        Assert.Equal(IntPtr.Zero, MemGrpAlloc(group, 1));
    }
}
