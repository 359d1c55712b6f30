using System;
using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // Without /vo17, a sequence wraps an exception in an Error and calls no hook.
    public static Usual _SequenceError(Exception e)
    {
        QOut("error hook:", e.Message);
        return "replaced";
    }

    public static void _SequenceRecover(Usual uValue)
    {
        QOut("recover hook:", uValue);
    }

    public static void Start()
    {
        Usual uProblem;
        try
        {
            using var sequence = BeginSequence();
            throw new InvalidOperationException("disk full");
        }
        catch (Exception exception)
        {
            uProblem = RecoverValue(exception);
            QOut(ValType(uProblem));
        }
        try
        {
            using var sequence = BeginSequence();
            throw new BreakException("cancelled");
        }
        catch { }
        QOut("done");
    }
}
