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
        if (Usual.ToObject(value) is not Error error)
        {
            throw new Error((uint)Gencode.EG_WRONGCLASS, 0, "DefError", value.ToString(), 1);
        }

        // A table that another user holds is no failure: the program asks NetErr().
        if (error is { Gencode: (uint)Gencode.EG_OPEN, OSCode: SharingViolation or LockViolation, CanDefault: true })
        {
            RuntimeState.NetErr = true;
            return E_DEFAULT;
        }

        if (SetErrorLog())
        {
            Log(error);
        }

        return (ShowErrorDialog_Handler?.Invoke(error) ?? ErrorDialog(error)) switch
        {
            Retry => E_RETRY,
            Ignore => E_DEFAULT,
            _ => Abort(error),
        };
    }

    private static Usual Abort(Error error)
    {
        if (CanBreak())
        {
            throw new BreakException(new Usual(error));
        }

        ErrorLevel(Math.Max(error.Gencode, 1));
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
