using System;
using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // With /vo17, a sequence calls _SequenceError and _SequenceRecover, which the program may define.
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
            uProblem = RecoverValue(exception, error => _SequenceError(error));
            QOut(ValType(uProblem));
        }
        try
        {
            using var sequence = BeginSequence();
            throw new BreakException("cancelled");
        }
        catch (Exception exception)
        {
            if (exception is BreakException broken)
            {
                _SequenceRecover(broken.Value);
            }
            else
            {
                _SequenceError(exception);
            }
        }
        QOut("done");
    }
}
