using VoRuntime;
using VoRuntime.Calls;
using VoRuntime.Fox;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Fox.FoxFunctions;
using static VoRuntime.Fox.FoxLanguage;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            using var memVars = MemVarScope();

            Usual lnPrice = 10;
            int lnCount = 3;
            QOut(
                ShowLocals(("lnPrice", lnPrice)).To(Type("lnPrice")),
                Type("lnMissing"),
                Text(
                    ShowLocals(("lnPrice", lnPrice), ("lnCount", lnCount)).To(
                        Evaluate("lnPrice * lnCount")
                    )
                )
            );
            Usual lcFormula = "lnPrice + 1";
            QOut(
                Text(
                    new System.Func<Usual>(() =>
                    {
                        ShowLocals(
                            ("lnPrice", lnPrice),
                            ("lcFormula", lcFormula),
                            ("lnCount", lnCount)
                        );
                        Usual result = Evaluate(lcFormula);
                        lnPrice = ChangedLocal("lnPrice", lnPrice);
                        lcFormula = ChangedLocal("lcFormula", lcFormula);
                        lnCount = ChangedLocal("lnCount", lnCount);
                        HideLocals();
                        return result;
                    })()
                )
            );
            lcFormula = "lnCount := 5";
            ShowLocals(("lnPrice", lnPrice), ("lcFormula", lcFormula), ("lnCount", lnCount));
            Evaluate(lcFormula);
            lnPrice = ChangedLocal("lnPrice", lnPrice);
            lcFormula = ChangedLocal("lcFormula", lcFormula);
            lnCount = ChangedLocal("lnCount", lnCount);
            HideLocals();
            lcFormula = "lnPrice";
            ShowLocals(("lnPrice", lnPrice), ("lcFormula", lcFormula), ("lnCount", lnCount));
            MemVar[lcFormula] = 20;
            lnPrice = ChangedLocal("lnPrice", lnPrice);
            lcFormula = ChangedLocal("lcFormula", lcFormula);
            lnCount = ChangedLocal("lnCount", lnCount);
            HideLocals();
            QOut(Text(lnPrice), Text(lnCount));
            QOut(Measure("four"));
            QOut(CreateObject("Gauge").Call("Read"));
        }

        public static Usual Measure(Usual tcText = default)
        {
            using var memVars = MemVarScope();

            return Text(ShowLocals(("tcText", tcText)).To(Evaluate("LEN(tcText)")));
        }

        public static Usual Text(Usual tnValue = default)
        {
            return AllTrim(Str(tnValue));
        }
    }
}

public class Gauge : Custom
{
    public Usual cReading { get; set; } = "from THIS";

    public Gauge(params Usual[] args)
        : base(args) { }

    public Usual Read()
    {
        using var memVars = MemVarScope();

        return ShowLocals(("_THIS", new Usual(this))).To(Evaluate("THIS.cReading"));
    }
}
