using VoRuntime.Data.Tests.Support;

namespace VoRuntime.Data.Tests;

public sealed class MemFileTests : TableTest
{
    private string MemFile => Path.Combine(Folder, "saved.mem");

    [Fact]
    public void VariablesComeBackWithTheirTypesAndSharing()
    {
        using var scope = MemVarScope();
        var nested = new VoArray { 1.5, new VoDate(2024, 1, 31), true, new VoSymbol("S"), Usual.Nil };
        MemVarPut("keepText", "häuser");
        MemVarPut("keepList", new VoArray { nested, nested });
        MemVarPut("other", 1);
        _MSave(MemFile, "keep*", true);
        _MRestore(Path.ChangeExtension(MemFile, null), false);

        var list = (VoArray)MemVarGet("keepList");
        Assert.Equal("häuser", (string)MemVarGet("keepText"));
        Assert.Equal(nested.Select(AsString), ((VoArray)list[0]).Select(AsString));
        Assert.Same((VoArray)list[0], (VoArray)list[1]);
        Assert.False(MemVarTryGet("other", out _));
    }

    [Fact]
    public void TheFormatIsThatOfVo()
    {
        using var scope = MemVarScope();
        MemVarPut("QQ", new VoArray { 7, "x" });
        _MSave(MemFile, "QQ", true);
        Assert.Equal(
            "05" + "02005151" + "0200" + "0107000000" + "07010078" + "1A",
            Convert.ToHexString(MemoReadBinary(MemFile))
        );
    }

    [Fact]
    public void ClipperFilesAreRead()
    {
        static string Header(string name, char type, int length) =>
            (name.PadRight(11, '\0') + (char)(type | 0x80) + "\0\0\0\0" + (char)length).PadRight(32, '\0');
        using var scope = MemVarScope();
        MemoWritBinary(
            MemFile,
            __String2Bytes(Header("CITY", 'C', 5) + "Oslo\0" + Header("RATE", 'N', 8) + Real82Bin(2.5) + "\x1A")
        );
        _MRestore(MemFile, true);
        Assert.Equal(("Oslo", 2.5), ((string)MemVarGet("city"), (double)MemVarGet("rate")));
    }

    [Fact]
    public void ATruncatedFileIsAnErrorAndChangesNothing()
    {
        using var scope = MemVarScope();
        MemVarPut("text", "some text");
        _MSave(MemFile, "*", true);
        MemoWritBinary(MemFile, MemoReadBinary(MemFile)[..^4]);
        Assert.Equal(MemFile, Assert.Throws<Error>(() => _MRestore(MemFile, false)).FileName);
        Assert.Equal("some text", (string)MemVarGet("text"));
    }
}
