using VoRuntime.Data.Tests.Support;

namespace VoRuntime.Data.Tests;

/// <summary>The first version of each driver wrote the files in Samples. They must never be made again.</summary>
public sealed class StoredTableTests : TableTest
{
    [Theory]
    [InlineData("DBFNTX")]
    [InlineData("DBFCDX")]
    [InlineData("DBFVFP")]
    public void AnOldTableIsReadAndChanged(string driver)
    {
        OpenSample(driver);
        Assert.Equal(("Adams Müller Zorn", "7.00 -12.50 0.00"), (Column("NAME"), Column("PRICE")));
        Assert.Equal([false, false, true], Walk(Deleted));
        Assert.True(DbSeek("Müller"));
        Assert.Equal((new VoDate(2024, 2, 29), true), ((VoDate)Field["DAY"], (bool)Field["PAID"]));
        Add("Berg", 1, default(VoDate), false, "new");
        DbCloseAll();
        Assert.True(DbUseArea(true, driver, driver) && DbSetIndex(driver));
        Assert.Equal(["é", "new", new string('x', 700), ""], Walk(() => (string)Field["NOTE"]));
    }

    [Fact]
    public void AnOldVisualFoxProTableKeepsItsNullsAndItsCounter()
    {
        OpenSample("DBFVFP");
        Add("Berg");
        Assert.Equal(("2 4 1 3", "NIL  abc NIL"), (Column("ID"), Column("CODE")));
        OrdSetFocus("code");
        Assert.Equal("2 3 4 1", Records());
    }

    private void OpenSample(string driver)
    {
        SetCollation("ORDINAL");
        var samples = Path.Combine(AppContext.BaseDirectory, "Samples");
        foreach (var file in System.IO.Directory.GetFiles(samples, $"{driver}.*"))
        {
            System.IO.File.Copy(file, PathOf(Path.GetFileName(file)));
        }

        Assert.True(DbUseArea(true, driver, driver) && DbSetIndex(driver));
    }
}
