using VoRuntime.Tests.Oracle;

namespace VoRuntime.Tests.Functions;

public class NumberFunctionTests : FreshSettings
{
    [Theory]
    [InlineData(1234.567, 10, 2, "   1234.57")]
    [InlineData(2.5, 3, 0, "  3")]
    [InlineData(1.005, 5, 2, " 1.01")]
    [InlineData(1234.567, 6, 2, "1234.5")]
    [InlineData(1234.567, 3, 0, "***")]
    [InlineData(1.5, 3, 2, "***")]
    [InlineData(-1.5, -1, 2, "-1.50")]
    [InlineData(9.995, 18, 15, " 9.995000000000000")]
    [InlineData(200.0 / 3, 18, 15, "66.666666666666671")]
    [InlineData(1234567890123456.7, 20, 1, "  1234567890123456.8")]
    public void StrRoundsAndOverflows(double value, int length, int decimals, string expected) =>
        Assert.Equal(expected, Str(value, length, decimals));

    [Fact]
    public void DefaultWidthsFollowTheSettings()
    {
        Assert.Equal(
            ["        42", "         1.500", "**********"],
            [Str(42), Str(new VoFloat(1.5, 0, 3)), NTrim(12345678901L)]
        );
        SetFixed(true);
        SetDecimal(1);
        SetDecimalSep(',');
        Assert.Equal("1,5", AsString(new VoFloat(1.5, 0, 3)));
    }

    [Fact]
    public void StrZeroKeepsTheSignInFront() =>
        Assert.Equal(["-0042", "001.50", "7"], [StrZero(-42, 5), StrZero(1.5, 6, 2), StrZero(7)]);

    [Theory]
    [InlineData(" 12abc", "Int32(12)")]
    [InlineData("- 12", "Int32(-12)")]
    [InlineData("1.50", "Float(1.5, 0, 2)")]
    [InlineData("1e3", "Int32(1)")]
    [InlineData("1.5e3", "Float(1500, 0, 3)")]
    [InlineData("1.5e-3", "Int32(0)")]
    [InlineData("-0x80000000", "Float(-2147483648, 0, 0)")]
    [InlineData("1,5", "Int32(1)")]
    [InlineData("0x1F", "Int32(31)")]
    [InlineData("1234567890", "Float(1234567890, 0, 0)")]
    [InlineData("$1.25", "$1.25")]
    [InlineData("", "Int32(0)")]
    public void ValReadsTheLeadingNumber(string text, string expected) =>
        Assert.Equal(expected, Values.Describe(Val(text)));

    [Fact]
    public void RoundingChoosesTheResultType() =>
        Assert.Equal(
            "{Float(1.01, 0, 2), Int32(-3), Int32(1200), Int32(-1), Int32(-2), Int64(3000000001)}",
            Values.Describe(
                new[]
                {
                    Round(1.005, 2),
                    Round(-2.5, 0),
                    Round(1234, -2),
                    Integer(-1.9),
                    Floor(-1.1),
                    Ceil(3000000000.5),
                }
            )
        );

    [Fact]
    public void MinAndMaxWidenNumbers()
    {
        Assert.Equal("Float(2, -1, 2)", Values.Describe(Max(2, 1.5)));
        Assert.Equal("a", (string)Min("b", "a"));
        Assert.Throws<Error>(() => Max(1, "a"));
    }

    [Fact]
    public void InListMatchesPrefixesUnlessExact() =>
        Assert.Equal((true, false), (InList("abc", "x", "ab"), InListExact("abc", "x", "ab")));

    [Fact]
    public void InListEndsAtAValueThatCannotBeCompared() =>
        Assert.Equal((true, false), (InList("abc", "abc", 1), InList("abc", 1, "abc")));

    [Fact]
    public void LinqSumsKeepTheFractions()
    {
        (VoFloat Weight, VoCurrency Price)[] items = [(1.25, 0.10m), (2.5, 0.25m)];
        Assert.Equal(3.75, (double)items.Sum(item => item.Weight));
        Assert.Equal(0.35m, (decimal)items.Sum(item => item.Price));
    }

    [Fact]
    public void BinaryStringsAreLittleEndian()
    {
        Assert.Equal(("\u0001\u0002\0\0", -2, 0), (L2Bin(513), Bin2L("þÿÿÿ"), Bin2L("abc")));
        Assert.Equal(-1234.5, Bin2F(F2Bin(-1234.5)).Value);
    }

    [Fact]
    public void DescendReversesEachType() =>
        Assert.Equal(
            "{Int32(-5), Boolean(False), \"¿\", Int32(2771497)}",
            Values.Describe(new[] { Descend(5), Descend(true), Descend("A"), Descend(new VoDate(2024, 1, 1)) })
        );

    [Theory]
    [InlineData(1234.5, "9,999.99", "1,234.50")]
    [InlineData(1234.5, "@E 9,999.99", "1.234,50")]
    [InlineData(-234.5, "9,999.99", " -234.50")]
    [InlineData(12345.0, "999.99", "***.**")]
    [InlineData(12.5, "**,***.99", "****12.50")]
    [InlineData(0.0, "@Z 999.99", "      ")]
    [InlineData(12.5, "@B 9999.9", "12.5  ")]
    [InlineData(12.5, "@C 99.9", "12.5 CR")]
    [InlineData(-2.5, "@X 99.9", "-2.5 DB")]
    [InlineData(-2.5, "@) 99999.9", " (-2.5)")]
    [InlineData(-234.0, "$$$,$$9.99", "$$ -234.00")]
    [InlineData(0.5, "@Z 999.99", "   .50")]
    [InlineData(-2.5, "@( 9999.9", "( -2.5)")]
    public void NumbersFollowTheirPicture(double value, string picture, string expected) =>
        Assert.Equal(expected, Transform((VoFloat)value, picture));

    [Fact]
    public void OtherTypesFollowTheirPicture() =>
        Assert.Equal(
            ["(555) 123", "AB-D", "AB", "Y", "F", "01/31/2024"],
            [
                Transform("555123", "@R (999) 999"),
                Transform("abcd", "!!-!"),
                Transform("abcd", "@!S2"),
                Transform(true, "Y"),
                Transform(false, ""),
                Transform(new VoDate(2024, 1, 31), "@D"),
            ]
        );

    [Fact]
    public void UnformatReadsPicturesBack()
    {
        Assert.Equal(-1234.5, (double)Unformat("1,234.50 DB", "@X 9,999.99", "N"));
        Assert.Equal("555123", (string)Unformat("(555) 123", "@R (999) 999", "C"));
        Assert.True(Unformat("   ", "999", "N0").IsNil);
    }
}
