namespace VoRuntime.Tests.Functions;

public class StringFunctionTests : FreshSettings
{
    [Theory]
    [InlineData(2, 3, "bcd")]
    [InlineData(0, 2, "ab")]
    [InlineData(-2, 5, "ef")]
    [InlineData(-7, 2, "")]
    [InlineData(7, 1, "")]
    [InlineData(3, -1, "cdef")]
    public void SubStrClampsItsRange(int start, int count, string expected) =>
        Assert.Equal(expected, SubStr("abcdef", start, count));

    [Fact]
    public void WrongArgumentsRaiseAnErrorThatNamesThem()
    {
        var error = Assert.Throws<Error>(() => SubStr("abc", "1"));
        Assert.Equal(((uint)Gencode.EG_ARG, "nStart", 2u), (error.Gencode, error.Arg, error.ArgNum));
    }

    [Fact]
    public void NullStaysNull() =>
        Assert.All([AllTrim(null), Upper(null), Left(null, 1), SubStr2(null, 1)], Assert.Null);

    [Fact]
    public void TrimmingRemovesOnlyBlanks() => Assert.Equal("\ta\t", AllTrim("  \ta\t "));

    [Fact]
    public void StrTranCountsOccurrences()
    {
        Assert.Equal("a-b-c-d", StrTran("a,b,c,d", ",", "-"));
        Assert.Equal("a,b--c,d", StrTran("a,b,c,d", ",", "--", 2, 1));
        Assert.Equal("abc,d", StrTran("a,b,c,d", ",", Usual.Nil, Usual.Nil, 2));
        Assert.Equal("a,b", StrTran("a,b", ",", "-", 1, Usual.Nil));
    }

    [Fact]
    public void PaddingFillsOrCuts() =>
        Assert.Equal(
            ["ab..", "0042", " ab  ", "abc", "  "],
            [PadR("ab", 4, "."), PadL(42, 4, "0"), PadC("ab", 5), PadL("abcdef", 3), Pad(Usual.Nil, 2)]
        );

    [Fact]
    public void SearchesCountFromOne()
    {
        Assert.Equal(
            [2u, 5u, 5u, 2u, 0u],
            [At("b", "abcabc"), RAt("b", "abcabc"), At3("b", "abcabc", 2), AtC("B", "abc"), At("", "abc")]
        );
        Assert.Equal(2u, Occurs("aa", "aaaaa"));
    }

    [Fact]
    public void CodesFollowTheSelectedCodePage()
    {
        Assert.Equal(("€", 228u), (Chr(128), Asc("ä")));
        SetAnsi(false);
        Assert.Equal(("Ç", 132u, "€"), (Chr(128), Asc("ä"), ChrA(128)));
    }

    [Fact]
    public void OemRecodingRoundTrips() => Assert.Equal(("„", "ä"), (Ansi2Oem("ä"), Oem2Ansi("„")));

    [Fact]
    public void WordsAreRecased() =>
        Assert.Equal(("O'Neil Mc-Donald 3rd", "R163"), (Proper("o'NEIL mc-donald 3RD"), SoundEx("Robert")));

    [Fact]
    public void StuffInsertsAndDeletes() =>
        Assert.Equal(
            ["aXYd", "abcdXY", "XYabcd"],
            [Stuff("abcd", 2, 2, "XY"), Stuff("abcd", 9, 2, "XY"), Stuff("abcd", 0, 0, "XY")]
        );

    [Fact]
    public void CryptKeepsItsStoredFormat()
    {
        Assert.Equal("A40EAE729DF1", C2Hex(CryptRaw("Secret", "key")));
        Assert.Equal("Secret", Crypt(Crypt("Secret", "key"), "key"));
    }

    [Fact]
    public void MemosWrapAtBlanks()
    {
        const string Memo = "one two three\r\n\tfour";
        Assert.Equal(3u, MLCount(Memo, 9));
        Assert.Equal(
            ["one two ", "three", "    four", ""],
            Enumerable.Range(1, 4).Select(line => MemoLine(Memo, 9, (uint)line))
        );
        Assert.Equal((9u, 2u), (MLPos(Memo, 9, 2), ATLine("four", Memo)));
    }

    [Fact]
    public void SEvalPassesCodesAndPositions()
    {
        var seen = new List<(int, int)>();
        SEval(
            "abc",
            new Block(
                (code, position) =>
                {
                    seen.Add(((int)code, (int)position));
                    return Usual.Nil;
                }
            ),
            2
        );
        Assert.Equal([(98, 2), (99, 3)], seen);
    }

    [Fact]
    public void SprintfFillsBothKindsOfPlace() =>
        Assert.Equal(("a=1", "a and b"), (VO_Sprintf("{0}={1}", "a", 1), VO_Sprintf("%V1s%V2s %s and %s", "a", "b")));
}
