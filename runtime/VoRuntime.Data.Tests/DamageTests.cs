using VoRuntime.Data.Tests.Support;

namespace VoRuntime.Data.Tests;

/// <summary>A damaged file gives an error that names it, and never wrong rows.</summary>
public sealed class DamageTests : TableTest
{
    private const int Count = 600;

    public static TheoryData<string, string> Files =>
        new()
        {
            { "DBFNTX", "t.DBF" },
            { "DBFNTX", "t.DBT" },
            { "DBFNTX", "t.NTX" },
            { "DBFCDX", "t.DBF" },
            { "DBFCDX", "t.FPT" },
            { "DBFCDX", "t.CDX" },
            { "DBFVFP", "t.DBF" },
            { "DBFVFP", "t.FPT" },
            { "DBFVFP", "t.CDX" },
        };

    [Theory]
    [MemberData(nameof(Files))]
    public void ATruncatedFileIsReported(string driver, string name)
    {
        var bytes = Prepare(driver, name);
        foreach (var length in new[] { 0, 3, 40, 600, 1024, 1500, bytes.Length / 2, bytes.Length - 530 })
        {
            Replace(name, bytes[..length]);
            var error = Fails(Gencode.EG_CORRUPTION, () => ReadAll(driver));
            Assert.Equal(PathOf(name), error.FileName);
            Assert.Contains($"{name} is damaged: it is truncated", error.Description);
        }
    }

    [Theory]
    [InlineData("DBFNTX", "t.DBF", 0, "first byte")]
    [InlineData("DBFNTX", "t.DBF", 10, "its records have")]
    [InlineData("DBFNTX", "t.DBF", 43, "is not valid")]
    [InlineData("DBFNTX", "t.NTX", 1, "signature")]
    [InlineData("DBFNTX", "t.NTX", 4, "impossible offset")]
    [InlineData("DBFNTX", "t.NTX", 14, "impossible sizes")]
    [InlineData("DBFNTX", "t.NTX", 22, "does not fit the table")]
    [InlineData("DBFNTX", "t.NTX", 2048, "has room for")]
    [InlineData("DBFCDX", "t.CDX", 12, "not that of a compound")]
    [InlineData("DBFCDX", "t.CDX", 3072, "not a valid index page")]
    [InlineData("DBFCDX", "t.CDX", 3077, "broken link")]
    [InlineData("DBFCDX", "t.FPT", 1027, "type")]
    [InlineData("DBFCDX", "t.FPT", 1028, "past the end")]
    public void AWrongByteIsReportedWithItsCause(string driver, string name, int offset, string cause)
    {
        var bytes = Prepare(driver, name);
        bytes[offset] = (byte)'z';
        Replace(name, bytes);
        var error = Fails(Gencode.EG_CORRUPTION, () => ReadAll(driver));
        Assert.Equal(PathOf(name), error.FileName);
        Assert.Contains(cause, error.Description);
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void NoiseGivesOnlyVoErrors(string driver, string name)
    {
        var (original, random, errors) = (Prepare(driver, name), new Random(1), 0);
        for (var round = 0; round < 24; round++)
        {
            var bytes = (byte[])original.Clone();
            var start = random.Next(round % 2 == 0 ? 128 : bytes.Length - 8);
            random.NextBytes(bytes.AsSpan(start, 8));
            Replace(name, round == 0 ? [] : bytes);
            try
            {
                Assert.InRange(ReadAll(driver), 0, Count);
            }
            catch (Error)
            {
                errors++;
            }
        }

        Assert.NotEqual(0, errors);
    }

    [Fact]
    public void ALoopInATreeIsReported()
    {
        var bytes = Prepare("DBFNTX", "t.NTX");
        var root = BitConverter.ToInt32(bytes, 4);
        BitConverter.GetBytes(root).CopyTo(bytes, root + BitConverter.ToUInt16(bytes, root + 4));
        Replace("t.NTX", bytes);
        Assert.Contains("loop", Fails(Gencode.EG_CORRUPTION, () => ReadAll("DBFNTX")).Description);
    }

    [Theory]
    [InlineData("DBFNTX", "t.NTX", 1024)]
    [InlineData("DBFCDX", "t.CDX", 2560)]
    [InlineData("DBFVFP", "t.CDX", 2560)]
    public void AReindexRepairsDamagedPages(string driver, string name, int firstPage)
    {
        var bytes = Prepare(driver, name);
        bytes.AsSpan(firstPage).Clear();
        Replace(name, bytes);
        Fails(Gencode.EG_CORRUPTION, () => ReadAll(driver));
        Fails(Gencode.EG_CORRUPTION, () => Eof());
        DbReindex();
        Assert.Equal(Count, ReadAll(driver));
    }

    [Theory]
    [InlineData(-3)]
    [InlineData(1)]
    public void AHeaderThatMissedAnAppendIsNoDamage(int difference)
    {
        var bytes = Prepare("DBFNTX", "t.DBF");
        BitConverter.GetBytes(Count + difference).CopyTo(bytes, 4);
        Replace("t.DBF", bytes);
        Assert.Equal(Count, ReadAll("DBFNTX"));
    }

    [Theory]
    [InlineData(0x1A)]
    [InlineData(0)]
    public void LeftoversAfterTheLastRecordAreNoRecords(byte filler)
    {
        Replace("t.DBF", [.. Prepare("DBFNTX", "t.DBF")[..^1], .. Enumerable.Repeat(filler, 500)]);
        Assert.Equal(Count, ReadAll("DBFNTX"));
        Add("new");
        Assert.Equal((Count + 1, Count + 1u), (ReadAll("DBFNTX"), LastRec()));
    }

    private static int ReadAll(string driver)
    {
        DbUseArea(false, driver, "t");
        DbSetIndex("t");
        return Walk(() => Field["NOTE"]).Count;
    }

    private void Replace(string name, byte[] content)
    {
        DbCloseAll();
        System.IO.File.WriteAllBytes(PathOf(name), content);
    }

    private byte[] Prepare(string driver, string name)
    {
        Create(driver, "t", driver == "DBFVFP" ? ["K V:0 8", "NOTE M:0 4"] : ["K C 8", "NOTE M 10"]);
        Enumerable.Range(1, Count).ToList().ForEach(i => Add($"{i * 7919 % 1000}", $"note {i}"));
        OrdCreate("t", "t", "K");
        DbCloseAll();
        return System.IO.File.ReadAllBytes(PathOf(name));
    }
}
