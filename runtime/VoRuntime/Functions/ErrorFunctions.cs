namespace VoRuntime;

/// <summary>Shows an error and returns the user's choice: 3 abort, 4 retry, 5 ignore.</summary>
/// <param name="oError">The error.</param>
public delegate int ShowErrorDialog_Delegate(Error oError);

// Raising and handling errors.
public static partial class VoFunctions
{
    /// <summary>Replaces the dialog of the default error handler.</summary>
    public static ShowErrorDialog_Delegate? ShowErrorDialog_Handler;

    /// <summary>The codeblock that handles errors.</summary>
    public static Usual ErrorBlock() =>
        RuntimeState.GetValue<Codeblock?>(VoRuntime.Set.ErrorBlock) ?? DefaultErrorHandler.Block;

    /// <summary>Sets the codeblock that handles errors, and returns the old one.</summary>
    public static Usual ErrorBlock(Codeblock? cbNewSetting)
    {
        Usual old = ErrorBlock();
        RuntimeState.SetValue(VoRuntime.Set.ErrorBlock, cbNewSetting);
        return old;
    }

    /// <summary>Hands an exception to the error block, and returns its answer.</summary>
    public static Usual ErrorExec(Exception pErrInfo) => Eval(ErrorBlock(), new Usual(new Error(pErrInfo)));

    /// <summary>An error for an exception.</summary>
    public static Error ErrorBuild(Exception pErrInfo) => new(pErrInfo);

    /// <summary>An error to be filled in by its creator.</summary>
    public static Error ErrorNew() => new();

    /// <summary>The text for a generic error code.</summary>
    public static string ErrString(uint dwNewReturnCode) => ErrorTexts.OfGencode(dwNewReturnCode);

    /// <summary>BREAK as a function: leaves for the nearest RECOVER.</summary>
    public static Usual _Break(Usual uValue) => throw new BreakException(uValue);

    /// <summary>Whether a BEGIN SEQUENCE is under way on this thread.</summary>
    public static bool CanBreak() => RuntimeState.GetInstance().BreakLevel > 0;

    /// <summary>Under /vo17, hands an exception that a sequence caught to the error block.</summary>
    public static Usual _SequenceError(Exception e) => Eval(ErrorBlock(), new Usual(e as Error ?? new Error(e)));

    /// <summary>
    /// Under /vo17, receives a BREAK that no RECOVER USING takes. It does nothing; a program may define its own.
    /// </summary>
    public static void _SequenceRecover(Usual u) { }

    /// <summary>Whether the default error handler writes a log.</summary>
    public static bool SetErrorLog() => RuntimeState.GetValue<bool>(VoRuntime.Set.Errorlog);

    /// <summary>Sets whether the default error handler writes a log, and returns the old setting.</summary>
    public static bool SetErrorLog(bool lNewSetting) => RuntimeState.SetValue(VoRuntime.Set.Errorlog, lNewSetting);

    /// <summary>The error log's file name, relative to the program's folder.</summary>
    public static string SetErrorLogFile() => RuntimeState.GetValue<string>(VoRuntime.Set.ErrorLogFile);

    /// <summary>Sets the error log's file name, and returns the old one.</summary>
    public static string SetErrorLogFile(string cNewSetting) =>
        RuntimeState.SetValue(VoRuntime.Set.ErrorLogFile, cNewSetting);
}
