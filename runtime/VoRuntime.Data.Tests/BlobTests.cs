using VoRuntime.Data.Tests.Support;

namespace VoRuntime.Data.Tests;

/// <summary>Memos that go to and from files, values outside records, and DBV files.</summary>
public sealed class BlobTests : TableTest
{
    [Fact]
    public void APointerLeadsToItsValueAfterReopening()
    {
        Create("DBFCDX", "t", "NOTE M 10");
        var first = BLOBDirectPut(0, "abcdef");
        Assert.Equal((int)first, (int)BLOBDirectPut(first, "uvwxyz"));
        var grown = BLOBDirectPut(BLOBDirectPut(0, "short"), Space(500) + "end");
        Assert.True(BLOBRootGet().IsNil && (bool)BLOBRootPut(grown));

        DbUseArea(false, "DBFCDX", "t", lShared: true, lReadOnly: true);
        Assert.Equal("vwx end", (string)(BLOBDirectGet(first, 2, 3) + " " + BLOBDirectGet(BLOBRootGet(), -3)));
        Fails(Gencode.EG_READONLY, () => BLOBDirectPut(0, "more"));
    }

    [Fact]
    public void EveryByteSurvivesImportAndExport()
    {
        byte[] content = [.. Enumerable.Range(0, 256).Select(code => (byte)code)];
        System.IO.File.WriteAllBytes(PathOf("in.bin"), content);
        CreateKeys("DBFCDX", "M 10", "");
        Assert.True(BLOBImport(1, "in.bin") && BLOBExport(1, PathOf("out.bin")) && BLOBExport(1, PathOf("out.bin")));
        Assert.Equal([.. content, .. content], System.IO.File.ReadAllBytes(PathOf("out.bin")));
        Assert.True(BLOBDirectExport(BLOBDirectImport(0, "in.bin"), PathOf("out.bin"), BLOB_EXPORT_OVERWRITE));
        Assert.Equal(content, System.IO.File.ReadAllBytes(PathOf("out.bin")));
        Assert.Equal("ABC", (string)BLOBGet(1, 'A' + 1, 3));
    }

    [Fact]
    public void ADbtFileHasNoPointers()
    {
        Create("DBFNTX", "t", "NOTE M 10");
        Fails(Gencode.EG_UNSUPPORTED, () => BLOBDirectPut(0, "text"));
    }

    [Theory]
    [InlineData("DBFNTX", "t.NTX")]
    [InlineData("DBFCDX", "t.CDX")]
    public void DbfMemoChangesOnlyTheMemoFile(string driver, string index)
    {
        VoArray structure = [new VoArray { "K", "C", 1, 0 }, new VoArray { "NOTE", "M", 10, 0 }];
        DbCreate("t", structure, driver, true, acRDDs: new VoArray { "DBFMEMO" });
        Add("b", 7);
        Add("a", "text");
        OrdCreate("t", "k", "K");
        DbUseArea(false, driver, "t", acRDDs: new VoArray { "DBFMEMO" });
        DbSetIndex("t");
        Assert.Equal("text 7", Column("NOTE"));
        Assert.Equal(
            new[] { "t.DBF", "t.DBV", index }.Order(),
            System.IO.Directory.GetFiles(Folder).Select(Path.GetFileName).Order()
        );
    }
}
