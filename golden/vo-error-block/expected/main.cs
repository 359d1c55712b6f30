using System;
using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // An error block turns an Error into a BREAK.
    public static Usual Withdraw(int nAmount)
    {
        Error oError = new();
        oError.Description = "short by " + NTrim(nAmount);
        oError.SubCode = 7;
        return Eval(ErrorBlock(), new Usual(oError));
    }

    public static void Start()
    {
        Usual uProblem;

        Codeblock cbPrevious = ErrorBlock(new Block(e => _Break(e)));
        try
        {
            using var sequence = BeginSequence();
            Withdraw(25);
            QOut("not reached");
        }
        catch (Exception exception)
        {
            uProblem = RecoverValue(exception);
            Error oError = (Error)Usual.ToObject(uProblem);
            QOut(oError.Description, oError.SubCode);
        }

        ErrorBlock(new Block(() => "ignored"));
        QOut(Withdraw(1));
        ErrorBlock(cbPrevious);
    }
}
