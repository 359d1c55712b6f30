#pragma warning disable CA1822 // Late binding reaches these members, on an instance.

namespace VoRuntime.Tests;

/// <summary>The wrapper treats a .NET object as it does a COM server, so these tests need no Windows.</summary>
public sealed class AutomationTests
{
    private readonly OleAutoObject server = new(new Sheet());

    [Fact]
    public void PropertiesAndMethodsAreFoundByName()
    {
        IVarPut(server, "TITLE", "Sales");
        Assert.Equal("Sales", (string)IVarGet(server, "title"));
        Assert.Equal("Sales", (string)LateCall(server, "Title"));
        Assert.Equal(7, (int)LateCall(server, "Minus", new Usual(new NamedArg("right", 3)), 10));
        Assert.True(IVarGet(server, "Nothing").IsNil && (bool)IVarGet(server, "fInit"));
        Assert.Equal((uint)EG_NOMETHOD, Assert.Throws<Error>(() => LateCall(server, "Missing")).Gencode);
    }

    [Fact]
    public void ArgumentsArriveInTypesThatAVariantHolds()
    {
        Usual[] values =
        [
            1.5,
            new VoDate(2024, 1, 31),
            new VoSymbol("a"),
            new VoArray { 1, 2 },
            new VoArray { new VoArray { 1 }, new VoArray { 2 } },
            new Usual(server),
        ];
        Assert.Equal(
            ["Double", "DateTime", "String", "Object[]", "Object[,]", "Sheet"],
            values.Select(value => (string)LateCall(server, "KindOf", [value]))
        );
    }

    [Fact]
    public void AnArgumentByReferenceIsUpdated()
    {
        Usual[] args = [new Usual(21, true)];
        OleAutoObject.OleSend(server, null, "Twice", args);
        Assert.Equal(42, (int)args[0]);
    }

    [Fact]
    public void ADateComesAsTheSettingSays()
    {
        var moment = (OleDateTime)Usual.ToObject(IVarGet(server, "Saved"));
        Assert.Equal(new VoDate(2024, 1, 31), moment.DateVal);
        Assert.Equal(("18:00:00", 0.75), (moment.TimeString, moment.TimeVal.Value));

        OleDateTimeAsDate(true);
        var plain = new OleAutoObject(server);
        OleDateTimeAsDate(false);
        Assert.True(IVarGet(plain, "Saved").IsDate);
    }

    [Fact]
    public void AServerThatIsNotInstalledSaysSo()
    {
        var missing = new OleAutoObject("No.Such.Server");
        Assert.False(missing.fInit);
        Assert.Contains("not been started", Assert.Throws<Error>(() => IVarGet(missing, "Visible")).Description);
    }

    public sealed class Sheet
    {
        public string Title { get; set; }

        public DateTime Saved => new(2024, 1, 31, 18, 0, 0);

        public object Nothing => DBNull.Value;

        public int Minus(int left, int right) => left - right;

        public string KindOf(object value) => value.GetType().Name;

        public void Twice(ref int number) => number *= 2;
    }
}
