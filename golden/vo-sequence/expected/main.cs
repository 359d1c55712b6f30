using System;
using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // BEGIN SEQUENCE catches BREAK and every exception; RECOVER USING gets the value or an Error.
    public static void Fail(int nHow)
    {
        switch (nHow)
        {
            case 1:
                throw new BreakException("out of paper");
            case 2:
                throw new BreakException(Usual.Nil);
            case 3:
                throw new InvalidOperationException("jammed");
        }
    }

    public static void Start()
    {
        Usual uProblem;
        for (int nHow = 1; nHow <= 5; nHow++)
        {
            try
            {
                using var sequence = BeginSequence();
                Fail(nHow);
                if (nHow == 4)
                {
                    break;
                }
            }
            catch (Exception exception)
            {
                uProblem = RecoverValue(exception);
                if (Usual.ToObject(uProblem) is Error oError)
                {
                    QOut("error", oError.Description.EndsWith("jammed"));
                }
                else
                {
                    QOut("break", Empty(uProblem) ? (Usual)"with nothing" : uProblem);
                }
            }
            finally
            {
                QQOut(";");
            }
        }

        try
        {
            using var sequence = BeginSequence();
            try
            {
                using var sequence2 = BeginSequence();
                Fail(1);
            }
            catch
            {
                throw new BreakException(42); // to the outer one
            }
        }
        catch (Exception exception)
        {
            uProblem = RecoverValue(exception);
            QOut(uProblem);
        }

        try
        {
            using var sequence = BeginSequence();
            Fail(3);
        }
        catch { }
        QOut("went on", CanBreak());
    }
}
