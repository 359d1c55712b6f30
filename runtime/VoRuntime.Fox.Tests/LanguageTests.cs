namespace VoRuntime.Fox.Tests;

public class LanguageTests : FoxTest
{
    [Theory]
    [InlineData(".NULL. + 1", "NULL")]
    [InlineData("'a' + .NULL.", "NULL")]
    [InlineData(".NULL. == .NULL. OR .NULL. != 1 OR 1 < .NULL.", ".F.")]
    [InlineData("NOT .F. AND .T. && a comment", ".T.")]
    [InlineData("Empty({//})", ".T.")]
    [InlineData("'[' + Str(2.6) + ']'", "[         3]")]
    [InlineData("Like('a*', 'Ab')", ".F.")]
    [InlineData("Type('missing') + Type('.NULL.') + VarType($1)", "UXY")]
    [InlineData("NVL(.NULL., 1) + EVL(0, 2) + ICase(.F., 1, 4)", "7")]
    [InlineData("At('a', 'banana', 2) + At('n', 'banana')", "7")]
    [InlineData("GetWordNum('one', 1) + Str(GetWordCount(',a,,b', ','), 1)", "one2")]
    [InlineData("Year(CToT('8/13/25'))", "2025")]
    [InlineData("Set('SEPARATOR')", ",")]
    [InlineData("Type('{{1}}') + Type('{{1}}', 1)", "NA")]
    [InlineData("AllTrim(' a ') + AllTrim('xXbx', 1, 'x')", "ab")]
    [InlineData("TToC(DateTime(2024, 2, 29, 13, 5), 3)", "2024-02-29T13:05:00")]
    [InlineData("TToC(CToT('2/29/2024 1:05 pm'), 1)", "20240229130500")]
    [InlineData(@"JustStem('c:\a.b\name.x.txt') + JustPath('c:\a\b')", @"name.xc:\a")]
    [InlineData(@"DisplayPath('C:\one\two\three\four.txt', 22)", @"c:\...\three\four.txt")]
    [InlineData("CToBin(BinToC(-5, 2), 2) + CToBin(BinToC(-1.5, 8))", "-6.50")]
    [InlineData("BinToC(1, 1) == ChrW(129)", ".T.")]
    [InlineData("__FoxCast(12345, 'Char', 3, -1)", "123")]
    [InlineData("Set('POINT', ',') + Set('POINT')", ".,")]
    public void EvaluatesMacros(string macro, string expected) => Assert.Equal(expected, AsString(Evaluate(macro)));

    [Fact]
    public void NilPassesForFalseWithoutEqualingIt()
    {
        Assert.Equal([".F.", "NIL"], new[] { Usual.Nil, NoValue }.Select(AsString));
        Assert.True(IsLogic(Usual.Nil) && !IsLogic(NoValue) && NoValue.IsNil);
        Assert.False(Usual.Nil == (Usual)false);
    }

    [Fact]
    public void MacrosSeeAndAssignShownLocals()
    {
        MemVar["n"] = 1;
        ShowLocals(("n", 5), ("_THIS", new Usual(new Custom { Top = 2 })));
        Assert.Equal(7, (int)Evaluate("n = m.n + This.Top"));
        using (MemVarScope())
        {
            DeclarePrivate("n");
            Assert.True(MemVar["n"] == (Usual)false);
        }
        Assert.Equal(7, (int)ChangedLocal("n", 5));
        HideLocals();
        Assert.Equal(1, (int)MemVar["n"]);
    }

    [Fact]
    public void ArraysAreOneListInRows()
    {
        Usual array = MemVar["a"] = Counting(2, 3);
        Assert.Equal(4, (int)array[1, 0]);
        Assert.Equal(3, (int)Dimension(array, 4, 2)[1, 0]);
        Assert.Equal(10, (int)Evaluate("a[2, 2] + a(3, 2)"));
        Assert.Throws<Error>(() => array[0] = List(1));
        Assert.Throws<Error>(() => AAdd(array, 1));
        RuntimeState.CompilerOptionFox2 = true;
        MemVar["a"] = 0;
        Assert.Equal("0|0|0|0|0|0|0|0", Show(array));
    }

    [Fact]
    public void ReleaseRemovesPrivates()
    {
        (MemVar["one"], MemVar["two"]) = (1, 2);
        _MRelease("o*", true);
        Assert.Equal("UN", Evaluate("Type('one') + Type('two')").ToString());
    }

    [Fact]
    public void CustomFindsATypedInitAndTakesProperties()
    {
        var account = (Account)CreateObject("account", 5);
        Assert.Equal((5, "ACCOUNT"), (account.Balance, account.Class));
        AddProperty(account, "Owner", "Ada");
        Assert.Equal("Ada", (string)IVarGet(account, "OWNER"));
        RemoveProperty(account, "owner");
        Assert.Throws<PropertyNotFoundException>(() => IVarPut(account, "Owner", 1));
    }

    [Fact]
    public void CollectionsKeepPositionsAndKeys()
    {
        var items = new Collection { { 1, "b" }, { 2, "c", "b" }, { 3, "a", default, 1 } };
        Assert.Equal([2, 3, 1], items.Cast<int>());
        Assert.Equal<object>([1, 3, "c", 2], [items.Item("b"), items.Item(2), items.GetKey(1), items.GetKey("a")]);
        items.KeySort = 2;
        Assert.Equal([3, 1, 2], items.Cast<int>());
        Assert.Throws<Error>(() => items.Add(4));
    }

    [Fact]
    public void MergesText()
    {
        (MemVar["n"], MemVar["inner"]) = (2, "<<n>>");
        __TextInit(true, true, 0, 3);
        Assert.Equal("a 3\r\n<<n>>\r\n", __TextEnd(__TextLine(" \ta << n + 1 >>") + __TextLine("<<inner>>")));
        Assert.Equal("2", TextMerge("<<inner>>", true));
    }

    [Fact]
    public void RunsScripts()
    {
        const string Script = """
            LPARAMETERS tnLast
            LOCAL lcText, i  && the result
            lcText = ""
            FOR i = 1 TO tnLast
                DO CASE
                CASE i = 2
                    LOOP
                CASE i > 4
                    EXIT
                OTHERWISE
                    lcText = lcText + ;
                        Transform(i)
                ENDCASE
            ENDFOR
            DO WHILE Len(lcText) < 5
                lcText = lcText + "."
            ENDDO
            IF i = 5
                RETURN lcText
            ENDIF
            """;
        Assert.Equal("134..", (string)ExecScript(Script, 9));
        Assert.Throws<Error>(() => ExecScript("IF .T."));
        Assert.Throws<Error>(() => ExecScript("USE stock"));
    }

    [Fact]
    public void ReadsAndWritesFiles()
    {
        Assert.Equal(4, StrToFile("é\r\n", "a.txt") + StrToFile("b", "a.txt", true));
        long file = FoxFunctions.FOpen("a.txt");
        Assert.Equal("éb", FGetS(file) + FRead(file, 9));
        Assert.True(FClose(file));
        FoxArray found = [];
        Assert.Equal(1, FoxFunctions.ADir(found, "*.txt"));
        Assert.StartsWith("A.TXT|4|", Show(found));
        Assert.Throws<Error>(() => FileToStr("missing"));
    }
}

public class Account(params Usual[] args) : Custom(args)
{
    public int Balance { get; private set; }

    public void Init(int opening) => Balance = opening;
}
