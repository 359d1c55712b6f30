using VoRuntime.Tests.Oracle;

namespace VoRuntime.Tests;

// The expected values here and in the other test classes are those of the official runtime.
public class UsualTests
{
    private static readonly VoDate LeapDay = new(2024, 2, 29);

    public UsualTests() => RuntimeState.Reset();

    private static Usual U(Usual value) => value;

    private static void Is(string expected, Usual actual) => Assert.Equal(expected, Values.Describe(actual));

    private static void Fails(Gencode code, Func<object> action) =>
        Assert.Equal(code, (Gencode)Assert.Throws<Error>(action).Gencode);

    [Fact]
    public void IntegersWidenAndDivideToFloats()
    {
        Is("Int64(2147483648)", U(int.MaxValue) + 1);
        Is("Int32(3)", U(6) / 2);
        Is("Float(3.5, 0, 2)", U(7) / 2);
        Is("Int32(-1)", U(-7) % 2);
        Usual largest = int.MaxValue;
        Is("Int32(-2147483648)", ++largest);
        Assert.Throws<DivideByZeroException>(() => U(1.5) / 0);
    }

    [Fact]
    public void TheLeftOperandDecidesTheResultUnlessItIsAnInteger()
    {
        Is("Float(3.75, 8, 4)", U(new VoFloat(2.5, 8, 3)) * U(new VoFloat(1.5, 1)));
        Is("Float(3.5, 8, 3)", U(1) + U(new VoFloat(2.5, 8, 3)));
        Is("Decimal(4.0)", U(2.5m) + 1.5);
        Is("$0.3333", U(new VoCurrency(1m)) / 3);
    }

    [Fact]
    public void StringsCompareByPrefixUnlessExact()
    {
        Assert.True(Usual.InexactEquals(U("abc"), "ab"));
        Assert.False(U("abc") == "ab" || U("abc") != "ab" || U("abc") > "ab");
        Assert.Equal("ab  ", (string)(U("a  ") - "b"));
        SetExact(true);
        Assert.True(U("abc") != "ab" && U("abc") > "ab");
    }

    [Fact]
    public void OnlyAFloatOnTheLeftComparesWithinTheTolerance()
    {
        Assert.True(U(0.1) + 0.2 == 0.3);
        Assert.True(U(7 + 1e-14) == 7);
        Assert.False(U(7) == 7 + 1e-14);
    }

    [Fact]
    public void NilConvertsToEmptyValuesAndEqualsEveryNull()
    {
        Assert.Equal(
            (0, "", false, default(VoDate)),
            ((int)Usual.Nil, (string)Usual.Nil, (bool)Usual.Nil, (VoDate)Usual.Nil)
        );
        Assert.Null((int?)Usual.Nil);
        Assert.True(Usual.Nil == new Usual(null) && Usual.Nil == default(string) && Usual.Nil != 0);
        Assert.False(Usual.Nil < 1 || Usual.Nil > 1);
    }

    [Fact]
    public void UnrelatedTypesAreErrors()
    {
        Fails(EG_ARG, () => U("a") + 1);
        Fails(EG_ARG, () => U(1) == "a");
        Fails(EG_ARG, () => U(1) + LeapDay);
        Fails(EG_DATATYPE, () => (string)U(1));
        Fails(EG_DATATYPE, () => (bool)U(1.0));
        Fails(EG_NUMOVERFLOW, () => (int)U(1e25m));
    }

    [Fact]
    public void Vo11RoundsHalfToEvenButNotForADWord()
    {
        Assert.Equal(3, (int)U(3.5));
        RuntimeState.CompilerOptionVO11 = true;
        (int, int, uint, int) converted = (U(3.5), U(2.5), U(3.5), (int)new VoFloat(3.5));
        RuntimeState.CompilerOptionVO11 = false;
        Assert.Equal((4, 2, 3u, 4), converted);
    }

    [Fact]
    public void DatesCountDays()
    {
        Is("Date(2024-03-01)", U(LeapDay) + 1);
        Is("Int32(59)", LeapDay - U(new VoDate(2024, 1, 1)));
        Assert.Equal(2_460_370, (int)LeapDay);
        Assert.True(new VoDate(2023, 2, 29).IsEmpty && ((VoDate)5).IsEmpty && default(VoDate) < LeapDay);
    }

    [Fact]
    public void MixedOperandsNeedNoCastAndChooseAsXSharpDoes()
    {
        VoFloat number = new(1.5, 6, 1);
        Is("Float(2.5, 0, 1)", number + 1);
        Is("Float(2.5, 6, 1)", number + U(1));
        Is("Float(0.75, 0, 2)", number / U(2));
        Assert.True(number < U(2) && U("abc") == new VoSymbol("ABC") && LeapDay > Usual.Nil);
    }

    [Theory]
    [InlineData("0.00")]
    [InlineData("-12.3450")]
    [InlineData("-9223372036854775808")]
    [InlineData("79228162514264337593543950335")]
    [InlineData("0.0000000000000000000000000001")]
    public void DecimalsKeepTheirScale(string text)
    {
        var invariant = System.Globalization.CultureInfo.InvariantCulture;
        Assert.Equal(text, ((decimal)U(decimal.Parse(text, invariant))).ToString(invariant));
    }

    [Fact]
    public void NumbersLogicsAndDatesDoNotAllocate()
    {
        static bool Work() =>
            U(1) + 2.5 > 3L && U(2.5m) * U(new VoCurrency(2m)) == 5 && U(LeapDay) + 1 > LeapDay && (bool)U(true);

        Work();
        long before = GC.GetAllocatedBytesForCurrentThread();
        bool result = Work();
        Assert.Equal((true, before), (result, GC.GetAllocatedBytesForCurrentThread()));
    }

    [Fact]
    public void TheByReferenceMarkDoesNotChangeTheValue()
    {
        Usual marked = new(2, true);
        Assert.True(IsByRef(marked) && IsByRef(new Usual("a", true)) && marked == 2);
        Assert.False(IsByRef(marked + 1));
    }

    [Fact]
    public void IndexesAnObjectWithTheNumberThatTheSourceWrote()
    {
        Assert.Equal("second", (string)new Usual(new List<string> { "first", "second" })[0]);
        Assert.Equal(1, (int)new Usual(new Dictionary<string, int> { ["key"] = 1 })["key"]);
    }

    [Fact]
    public unsafe void StructureMembersHaveTheirWin32Sizes()
    {
        Assert.Equal((4, 4, sizeof(IntPtr)), (sizeof(WinBool), sizeof(WinDate), sizeof(Psz)));
        Assert.Equal(2_460_371, (new WinDate(LeapDay) + 1).JulianValue);
    }
}
