namespace VoRuntime.Tests;

public class LanguageTests
{
    public LanguageTests() => RuntimeState.Reset();

    [Fact]
    public void PrivatesHideOthersUntilTheirRoutineEnds()
    {
        using PrivateScope caller = MemVarScope();
        DeclarePublic("shared");
        MemVar["outer"] = 1;
        using (MemVarScope())
        {
            DeclarePrivate("SHARED");
            Assert.True(MemVar["shared"].IsNil);
            (MemVar["shared"], MemVar["Outer"], MemVar["inner"]) = ("hidden", 2, 3);
            Assert.Equal(2, _PrivateCount(true));
        }
        Assert.Equal((".F.", "2"), (MemVar["shared"].ToString(), MemVar["outer"].ToString()));
        Assert.Equal((uint)EG_NOVAR, Assert.Throws<Error>(() => MemVar["inner"]).Gencode);
        MemVarRelease("shared");
    }

    [Fact]
    public void AnUndeclaredNameIsAGlobalBeforeItIsAMemVar()
    {
        using PrivateScope scope = MemVarScope();
        MemVar["GlobalLimit"] = "memvar";
        Assert.Equal(ProgramFunctions.GlobalLimit, (int)Undeclared["GLOBALLIMIT"]);
    }

    [Fact]
    public void StrEvaluateSubstitutesOnlyStrings()
    {
        using PrivateScope scope = MemVarScope();
        (MemVar["text"], MemVar["number"]) = ("x", 1);
        Assert.Equal("xy &number a & b", StrEvaluate("&text.y &number a & b"));
    }

    [Fact]
    public void RecoverReceivesTheBreakValueOrAnError()
    {
        var own = new Error("own");
        var wrapped = (Error)Usual.ToObject(RecoverValue(new DivideByZeroException("zero")));
        Assert.Equal(5, (int)RecoverValue(new BreakException(5)));
        Assert.Same(own, Usual.ToObject(RecoverValue(own)));
        Assert.Equal(
            ((uint)EG_ZERODIV, "A .NET exception was thrown: zero"),
            (wrapped.Gencode, wrapped.Description)
        );
    }

    [Fact]
    public void ASequenceErrorGoesToTheErrorBlock()
    {
        ErrorBlock(new Block(error => _Break(IVarGet(error, "Gencode"))));
        using (BeginSequence())
        {
            Assert.True(CanBreak());
            Assert.Equal(
                (int)EG_NUMOVERFLOW,
                (int)Assert.Throws<BreakException>(() => _SequenceError(new OverflowException())).Value
            );
        }
        Assert.False(CanBreak());
    }

    [Fact]
    public void TheDefaultHandlerTurnsASharingViolationIntoNetErr()
    {
        var error = new Error((uint)EG_OPEN) { OSCode = 32, CanDefault = true };
        Assert.Equal((E_DEFAULT, true), ((int)Eval(ErrorBlock(), new Usual(error)), RuntimeState.NetErr));
    }

    [Fact]
    public void TheDefaultHandlerBreaksOutOfASequenceWhenTheUserAborts()
    {
        var error = new Error("failed");
        SetErrorLog(false);
        ShowErrorDialog_Handler = _ => 3;
        using SequenceScope sequence = BeginSequence();
        Usual value = Assert.Throws<BreakException>(() => Eval(ErrorBlock(), new Usual(error))).Value;
        ShowErrorDialog_Handler = null;
        Assert.Same(error, Usual.ToObject(value));
    }

    [Theory]
    [InlineData(4, E_RETRY)]
    [InlineData(5, E_DEFAULT)]
    public void TheDefaultHandlerPassesOnRetryAndIgnore(int choice, int answer)
    {
        SetErrorLog(false);
        ShowErrorDialog_Handler = _ => choice;
        Usual result = Eval(ErrorBlock(), new Usual(new Error("failed")));
        ShowErrorDialog_Handler = null;
        Assert.Equal(answer, (int)result);
    }

    [Fact]
    public void WrappingAnErrorCopiesEveryProperty()
    {
        var original = new Error("failed");
        var properties = typeof(Error)
            .GetProperties()
            .Where(item => item.DeclaringType == typeof(Error) && item.CanWrite && item.PropertyType != typeof(Type))
            .ToList();
        object[] samples = ["text", 3u, 7, true, new IntPtr(9), new object[] { 1 }];
        properties.ForEach(item => item.SetValue(original, samples.First(item.PropertyType.IsInstanceOfType)));
        var copy = new Error(original);
        Assert.All(properties, item => Assert.Equal(item.GetValue(original), item.GetValue(copy)));
    }

    [Fact]
    public void BlocksTakeAnyNumberOfArguments()
    {
        var pair = new Block((a, b) => $"{a} {b}", "{|a, b| ...}");
        Assert.Equal(
            ("1 NIL", "1 2", "{|a, b| ...}"),
            ((string)Eval(pair, 1), (string)Eval(pair, 1, 2, 3), pair.ToString())
        );
        Assert.True(Eval(Block.Variadic(9, args => args[8]), 1).IsNil);
    }

    [Fact]
    public void FillsStringArraysOfAnyRank() =>
        Assert.Equal(Enumerable.Repeat("", 24), FilledWithEmptyStrings(new string[2, 3, 4]).Cast<string>());

    [Fact]
    public void APszCopyHoldsItsText()
    {
        using var scope = new PszScope();
        Psz text = scope.String2Psz("hello");
        Assert.Equal((5u, "llo", true), (text.Length, (string)(text + 2), text == scope.String2Psz("hello")));
    }
}
