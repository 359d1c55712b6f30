namespace VoRuntime.Tests.Functions;

public class SettingFunctionTests : FreshSettings
{
    [Fact]
    public void AnEmptyCommandStartsNothing() => Assert.Equal((0u, 0u), (_Run(" "), _Run(null)));

    [Fact]
    public void SetTakesNumbersNamesAndOnOff()
    {
        Assert.False((bool)Set(_SET_EXACT, "on"));
        Assert.Equal(2, (int)Set("decimals", "3"));
        Assert.Equal(3, (int)Set("decimals", 4));
        Assert.Equal((true, 4u), (SetExact(), SetDecimal()));
        Assert.Throws<Error>(() => Set("no such setting"));
    }

    [Fact]
    public void AThreadKeepsItsChangesToItself()
    {
        var thread = new Thread(() => SetDigit(3));
        thread.Start();
        thread.Join();
        Assert.Equal(10u, SetDigit());
    }

    [Fact]
    public void ComparisonFollowsExactAndCollation()
    {
        Assert.Equal(0, RuntimeState.StringCompare("abc", "ab"));
        Assert.True(RuntimeState.StringCompare("a", "B") < 0);
        SetCollation("CLIPPER");
        Assert.True(RuntimeState.StringCompare("a", "B") > 0 && RuntimeState.StringCompare("ä", "b") > 0);
        SetNatDLL("GERMAN");
        Assert.True(RuntimeState.StringCompare("ä", "b") < 0);
    }

    [Fact]
    public void OutputGoesToTheConsoleAndTheAlternateFile()
    {
        var (console, file, captured) = (Console.Out, Path.GetTempFileName(), new StringWriter { NewLine = "\n" });
        Console.SetOut(captured);
        try
        {
            QOut(1, true, Usual.Nil);
            SetAltFile(file);
            QOut("ä");
            SetConsole(false);
            QQOut("hidden");
            SetAltFile("");
            Assert.Equal("\n1 .T. NIL\nä", captured.ToString());
            Assert.Equal(String2Bytes("\r\nähidden"), File.ReadAllBytes(file));
        }
        finally
        {
            Console.SetOut(console);
            File.Delete(file);
        }
    }

    [Fact]
    public void ProcNameNamesTheCaller() => Assert.Equal("SETTINGFUNCTIONTESTS:PROCNAMENAMESTHECALLER", ProcName());
}
