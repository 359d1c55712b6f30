using System.Runtime.InteropServices;
using VoRuntime;
using static VoRuntime.Fox.FoxLanguage;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    public static void Start()
    {
        using var memVars = MemVarScope();

        Usual lnChanged, llUnset = Usual.Nil;
        DeclarePrivate("pcShared");
        DeclarePrivate("plFresh");
        DeclarePublic("gnTotal");
        DeclarePublic("FoxPro");
        MemVar["FoxPro"] = true;
        Usual lnKept = lnChanged = 1;
        Twice(lnKept);
        Usual[] arguments = [lnChanged];
        Twice(arguments);
        lnChanged = arguments[0];
        Twice(lnKept);
        Usual[] arguments2 = [lnChanged];
        Twice(arguments2);
        lnChanged = arguments2[0];
        QOut(Text(lnKept), Text(lnChanged));
        MemVar["pcShared"] = "outer";
        QOut(Hides("inner"), MemVar["pcShared"]);
        QOut(llUnset, MemVar["plFresh"], Missing());
        QOut(Bare(), FallsOff(), Answer());
        Undeclared["lcName"] = "Twice";
        Usual[] arguments3;
        _CallClipFunc(Undeclared["lcName"], arguments3 = [lnKept]);
        lnKept = arguments3[0];
        QOut(Text(lnKept));
        Undeclared["lcWord"] = "typed";
        Usual[] arguments4;
        QOut(
            (
                arguments4 = [Undeclared["lcWord"], 2],
                Shout(arguments4),
                Undeclared["lcWord"] = arguments4[0]
            ).Item2,
            Undeclared["lcWord"]
        );
        SetTotal();
        QOut(Text(MemVar["gnTotal"]), MemVar["FoxPro"]);
    }

    public static Usual Twice(params Usual[] args)
    {
        ref Usual tnValue = ref ArgumentSlot(args, 0);

        // The parameter is a local.
        tnValue *= 2;
        return NoValue;
    }

    public static Usual Hides(params Usual[] args)
    {
        using var memVars = MemVarScope();

        DeclarePrivate("pcShared");
        MemVar["pcShared"] = Argument(args, 0);
        return ReadShared();
    }

    public static Usual ReadShared()
    {
        return MemVar["pcShared"];
    }

    public static Usual Missing(Usual tlOmitted = default)
    {
        return tlOmitted;
    }

    public static Usual Shout(params Usual[] args)
    {
        string tcText = Argument(args, 0);
        int tnTimes = Argument(args, 1);

        try
        {
            tcText = tcText.ToUpper();
            return tcText + Replicate("!", (uint)tnTimes);
        }
        finally
        {
            ArgumentSlot(args, 0) = tcText;
        }
    }

    public static Usual Bare()
    {
        return true;
    }

    public static Usual FallsOff()
    {
        return NoValue;
    }

    public static Usual Answer()
    {
        return "a procedure's result";
    }

    public static Usual SetTotal()
    {
        using var memVars = MemVarScope();

        MemVar["gnTotal"] = 7;
        return NoValue;
    }

    public static Usual Text(Usual tnValue = default)
    {
        return AllTrim(Str(tnValue));
    }

    [DllImport("kernel32", CharSet = CharSet.Ansi, SetLastError = true)]
    public static extern void Sleep(int milliseconds);

    [DllImport(
        "user32.dll",
        EntryPoint = "GetWindowThreadProcessId",
        CharSet = CharSet.Ansi,
        ExactSpelling = true,
        SetLastError = true
    )]
    public static extern int ThreadOf(int argument1, ref int process);
}
