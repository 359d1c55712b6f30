namespace VoRuntime.Tests.Functions;

public class DateFunctionTests : FreshSettings
{
    [Theory]
    [InlineData("02/29/2024", "20240229")]
    [InlineData("2-9-24", "19240209")]
    [InlineData("2/9/10", "20100209")]
    [InlineData("02/29/2023", "        ")]
    [InlineData("2/9/124", "        ")]
    [InlineData("", "        ")]
    public void CToDFollowsFormatAndEpoch(string text, string expected) => Assert.Equal(expected, DToS(CToD(text)));

    [Fact]
    public void FormatSettingsMoveTogether()
    {
        var date = ConDate(2024, 1, 31);
        SetDateCountry(GERMAN);
        Assert.Equal(("31.01.2024", "  .  .    "), (DToC(date), DToC(default)));
        SetCentury(false);
        Assert.Equal(("31.01.24", "DD.MM.YY"), (DToC(date), SetDateFormat("nonsense")));
        SetEpoch(1980);
        Assert.Equal(date, CToD("31.01.24"));
    }

    [Fact]
    public void TheEmptyDateHasNoParts() =>
        Assert.Equal((0u, 0u, "", true), (Year(default), DoW(default), CMonth(default), ConDate(2023, 2, 29).IsEmpty));

    [Fact]
    public void NamesComeFromTheNationModuleInClipperMode()
    {
        var date = SToD("20240303");
        Assert.Equal(("Sunday", "March", 63u), (CDoW(date), CMonth(date), DOY(date)));
        SetInternational("CLIPPER");
        Assert.True(SetNatDLL("GERMAN.DLL"));
        Assert.Equal(("Sonntag", "März", "J"), (CDoW(date), CMonth(date), Transform(true, "Y")));
    }

    [Fact]
    public void TimesAreStrings()
    {
        Assert.Equal(
            (47109u, "01:05:09PM", "02:00:00", ""),
            (Secs("13:05:09"), AmPm("13:05:09"), ElapTime("23:00:00", "01:00:00"), ConTime(24, 0, 0))
        );
        SetTimeSep('.');
        Assert.Equal("00.01.01", TString(86461u));
    }
}
