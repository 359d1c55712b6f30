using static VoRuntime.VoFunctions;

namespace VoRuntime;

/// <summary>
/// The error block that is in force until the program sets its own: it logs, asks the user, and ends.
/// </summary>
internal static class DefaultErrorHandler
{
    public static readonly Codeblock Block = new Block(Handle, "{|oError| DefError(oError)}");

    private const int Retry = 4;
    private const int Ignore = 5;
    private const uint SharingViolation = 32;
    private const uint LockViolation = 33;

    private static Usual Handle(Usual value)
    {
        if (value.Reference is not Error error)
        {
            throw new Error((uint)EG_WRONGCLASS, 0, "DefError", value.ToString(), 1) { CanDefault = true };
        }
        if (error is { CanDefault: true, Gencode: (uint)EG_OPEN, OSCode: SharingViolation or LockViolation })
        {
            RuntimeState.NetErr = true;
            return E_DEFAULT;
        }
        if (SetErrorLog())
        {
            Log(error);
        }
        switch (ShowErrorDialog_Handler?.Invoke(error) ?? ErrorDialog(error))
        {
            case Ignore: return error.CanSubstitute ? new Usual(null) : E_DEFAULT;
            case Retry: return E_RETRY;
        }
        if (CanBreak())
        {
            throw new BreakException(value);
        }
        ErrorLevel(error.Gencode);
        _Quit();
        return Usual.Nil;
    }

    private static void Log(Error error)
    {
        try
        {
            System.IO.File.AppendAllLines(
                Path.Combine(AppContext.BaseDirectory, SetErrorLogFile()),
                [$"*** {DateTime.Now:yyyy-MM-dd HH:mm:ss} {_ExecName()}", error.ToString()]);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The dialog still reports the error; a folder that cannot be written must not replace it.
        }
    }
}
