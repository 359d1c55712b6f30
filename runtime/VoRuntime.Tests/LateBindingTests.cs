#pragma warning disable CA1822, IDE1006 // Late binding reaches these members, on an instance and by these names.

using System.Globalization;
using VoRuntime.Internal;

namespace VoRuntime.Tests;

public class LateBindingTests
{
    // Enough calls to pass from reflection to compiled code.
    private const int ManyCalls = 40;

    [Fact]
    public void CallsGiveTheSameResultsBeforeAndAfterTheyAreCompiled()
    {
        Usual invoice = new(new Invoice());
        for (int call = 0; call < ManyCalls; call++)
        {
            Assert.Equal("1 NIL", (string)LateCall(invoice, "untyped", 1));
            Assert.Equal("1 2", (string)LateCall(invoice, "UNTYPED", 1, 2, 3));
            Assert.Equal("12 .T. DUE", (string)LateCall(invoice, "Typed", "12", true));
            Assert.Equal("2  X", (string)LateCall(invoice, "Typed", 2.9, Usual.Nil, "x"));
            Assert.Equal(3, (int)Send(invoice, new VoSymbol("Count"), 1, 2, 3));
            Assert.True(IsString(IVarGet(invoice, "title")) && IsNil(IVarGet(invoice, "title")));
            Assert.Equal(call, (int)IVarGet(CreateInstance("invoice", call), "number"));
            Assert.Equal((uint)EG_ZERODIV, Assert.Throws<Error>(() => LateCall(invoice, "Divide", 0)).Gencode);
            Assert.Equal(7, (int)Assert.Throws<BreakException>(() => LateCall(invoice, "Leave")).Value);
        }
    }

    [Theory]
    [InlineData("Crossed", "string, object", "a", 1)]
    [InlineData("Crossed", "object, int", true, 1)]
    [InlineData("General", "object", "a")]
    [InlineData("Specific", "string", "a")]
    [InlineData("Layered", "own", "a")]
    public void ChoosesAmongOverloadsAsXSharpDoes(string method, string chosen, params object[] args)
    {
        Usual target = new(new Oracle.Overloads());
        Assert.Equal(chosen, (string)LateCall(target, method, [.. args.Select(arg => new Usual(arg))]));
    }

    [Fact]
    public void PrefersAUsualParameterToAConversion()
    {
        Usual meter = new(new Meter());
        Assert.Equal("usual int", (string)(LateCall(meter, "Add", 1.5, 2) + " " + LateCall(meter, "Add", 1, 2)));
    }

    [Fact]
    public void ReachesAnInternalAccessorFromItsOwnAssembly()
    {
        var meter = new Meter();
        IVarPut(meter, "Reading", 5);
        Assert.Equal(5, (int)IVarGet(meter, "Reading"));
    }

    [Fact]
    public void CountsTheParametersOfFunctions()
    {
        Assert.Equal((3u, 2u), (FParamCount("STR"), FParamCount("Left")));
        Assert.Equal((uint)EG_NOFUNC, Assert.Throws<Error>(() => FParamCount("NoSuchFunction")).Gencode);
        Assert.Equal((uint)EG_AMBIGUOUSMETHOD, Assert.Throws<Error>(() => FParamCount("ProcName")).Gencode);
    }

    [Fact]
    public void CopiesReferenceArgumentsBack()
    {
        Usual[] args = [4, 5];
        LateCall(new Usual(new Invoice()), "Twice", args);
        LateCall(new Usual(new Invoice()), "Count", args);
        Assert.Equal("8 counted", string.Join(" ", args));
    }

    [Fact]
    public void FindsNamesInATurkishLocale()
    {
        CultureInfo previous = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
        try
        {
            object invoice = CreateInstance("INVOICE");
            IVarPut(invoice, "TITLE", "set");
            Assert.Equal(
                ("INVOICE", true, 5),
                (ClassName(invoice), IsMethod(invoice, "DIVIDE"), (int)CSend(invoice, "dIvIde", 2))
            );
        }
        finally
        {
            CultureInfo.CurrentCulture = previous;
        }
    }

    [Fact]
    public void HonoursOriginalNames()
    {
        Assert.Equal("renamed", (string)CSend(new Invoice(), "Invoice"));
        Assert.Equal((1u, 2u, 3u, 0u), (Info("total"), Info("number"), Info("title"), Info("none")));

        static uint Info(string name) => IVarGetInfo(new Invoice(), name);
    }

    [Fact]
    public void HiddenVariablesAreReachableOnlyFromInside()
    {
        var invoice = new Invoice();
        Assert.Equal((uint)EG_NOVARMETHOD, Assert.Throws<Error>(() => IVarGet(invoice, "total")).Gencode);
        Assert.Equal((9, 9), ((int)invoice.OwnTotal(), (int)IVarGetSelf(invoice, "total")));
    }

    [Theory]
    [InlineData(XSharpDialect.VO, "ABSENT: 1")]
    [InlineData(XSharpDialect.Vulcan, "ABSENT: ABSENT 1")]
    public void NoMethodReceivesTheNameOnlyInVulcan(XSharpDialect dialect, string expected)
    {
        (XSharpDialect previous, RuntimeState.Dialect) = (RuntimeState.Dialect, dialect);
        string actual = CSend(new Bag(), "absent", 1);
        RuntimeState.Dialect = previous;
        Assert.Equal(expected, actual);
    }

    [Fact]
    public void NoIVarGetAndPutStandInForMissingVariables()
    {
        var bag = new Bag();
        IVarPut(bag, "colour", "red");
        Assert.Equal("red", (string)IVarGet(bag, "Colour"));
    }

    [Fact]
    public void ReportsWhatIsMissing()
    {
        Assert.Equal(
            "No exported method 'ABSENT'",
            Assert.Throws<Error>(() => CSend(new Invoice(), "absent")).Description
        );
        Assert.Equal("Undefined class 'Absent'", Assert.Throws<Error>(() => CreateInstance("Absent")).Description);
        Assert.Equal((uint)EG_ARG, Assert.Throws<Error>(() => LateCall(Usual.Nil, "Any")).Gencode);
    }

    [Fact]
    public void DescribesClasses()
    {
        Assert.True(IsInstanceOf(new Bag(), "bag") && IsClassOf("Bag", "bag") && !IsInstanceOfUsual(1, "Int32"));
        Assert.Equal("NUMBER TOTAL TITLE", string.Join<Usual>(" ", IvarList(new Invoice())));
        Assert.Equal("BAG OBJECT", string.Join<Usual>(" ", ClassTree(new Bag())));
    }

    public class Invoice(Usual number = default)
    {
        public Usual Number = number;

        [IsInstance, OriginalName("Total")]
        protected int _total = 9;

        public string Title { get; set; }

        public Usual Untyped(Usual first = default, Usual second = default) => $"{first} {second}";

        public string Typed(int number, string text, [DefaultParameterValue("DUE", 3)] VoSymbol state) =>
            $"{number} {text} {state}";

        public Usual Count(params Usual[] args)
        {
            ArgumentSlot(args, 1) = "counted";
            return PCount(args);
        }

        public void Twice(ref int number) => number *= 2;

        public int Divide(int divisor) => 10 / divisor;

        public void Leave() => throw new BreakException(7);

        [OriginalName("Invoice")]
        public string InvoiceMethod() => "renamed";

        public Usual OwnTotal() => IVarGet(this, "total");
    }

    public class Bag
    {
        private readonly Dictionary<VoSymbol, Usual> _items = [];

        public Usual NoMethod(params Usual[] args) => $"{VoFunctions.NoMethod()}: {string.Join(" ", args)}";

        public Usual NoIVarGet(VoSymbol name) => _items[name];

        public void NoIVarPut(Usual name = default, Usual value = default) => _items[name] = value;
    }

    private sealed class Meter
    {
        internal int Reading { get; set; }

        public string Add(Usual first, Usual second) => "usual";

        public string Add(int first, int second) => "int";
    }
}
