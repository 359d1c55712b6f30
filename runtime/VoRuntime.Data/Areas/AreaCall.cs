using VoRuntime.Data.Storage;
using VoRuntime.RDD;

namespace VoRuntime.Data.Areas;

/// <summary>
/// Runs a database function in the selected area, and deals with its failure in one of the three ways that X# has.
/// </summary>
/// <remarks>Operations take their arguments as <c>state</c>, so that a call in a loop allocates nothing.</remarks>
internal static class AreaCall
{
    /// <summary>The selected area, if it holds a table.</summary>
    public static WorkArea? Selected => WorkAreas.OfThread.Selected;

    /// <summary>
    /// The way of the <c>VoDb…</c> functions: a failure is false, and the error is kept for the program to fetch.
    /// </summary>
    public static bool Try<TState>(string function, TState state, Action<WorkArea, TState> operation)
    {
        var areas = WorkAreas.OfThread;
        areas.LastError = null;
        if (areas.Selected is not { } area)
        {
            areas.LastError = DataErrors.NoTable(function);
            return false;
        }

        try
        {
            operation(area, state);
            return true;
        }
        catch (RddError error)
        {
            return Keep(error, function, area.Driver);
        }
    }

    public static bool Try(string function, Action<WorkArea> operation) =>
        Try(function, operation, static (area, run) => run(area));

    /// <summary>As <see cref="Try"/>, for an operation that needs no open table.</summary>
    public static bool TryWithoutTable(string function, Driver? driver, Action<WorkAreas> operation)
    {
        var areas = WorkAreas.OfThread;
        areas.LastError = null;
        try
        {
            operation(areas);
            return true;
        }
        catch (RddError error)
        {
            return Keep(error, function, driver);
        }
    }

    /// <summary>
    /// The way of most <c>Db…</c> functions: a failure goes to the error block, whose answer is the result.
    /// </summary>
    public static bool OrRaise(string function, bool succeeded) =>
        succeeded || Usual.ToObject(Raise(function)) is true or (int and not 0);

    /// <summary>
    /// The way of functions that X# lets fail quietly. Damage to a file still goes to the error block.
    /// </summary>
    public static bool OrRaiseDamage(string function, bool succeeded)
    {
        if (!succeeded && WorkAreas.OfThread.LastError is Error error && DataErrors.IsDamage(error))
        {
            Raise(function);
        }

        return succeeded;
    }

    public static bool Run(string function, Action<WorkArea> operation) => OrRaise(function, Try(function, operation));

    /// <summary>
    /// The answer to a question about the selected area; <paramref name="fallback"/> if there is none.
    /// </summary>
    public static T Ask<T>(string function, Func<WorkArea, T> question, T fallback)
    {
        if (Selected is not { } area)
        {
            WorkAreas.OfThread.LastError = DataErrors.NoTable(function);
            return fallback;
        }

        try
        {
            return question(area);
        }
        catch (RddError error)
        {
            OrRaise(function, Keep(error, function, area.Driver));
            return fallback;
        }
    }

    /// <summary>Hands the last error to the error block, and returns its answer.</summary>
    public static Usual Raise(string function, int tries = 0)
    {
        var cause = WorkAreas.OfThread.LastError;
        var error = cause as Error ?? (cause is null ? new Error("Unknown error") : new Error(cause));
        error.FuncSym = function;
        error.Tries = tries;
        var block = (Codeblock)VoFunctions.ErrorBlock();

        // Where the default block would only end the program, throwing gives TRY and RECOVER their chance first.
        var isHandled =
            block != DefaultErrorHandler.Block
            || VoFunctions.ShowErrorDialog_Handler is not null
            || DataErrors.IsInUse(error);
        return isHandled ? block.Call(new Usual(error)) : throw error;
    }

    private static bool Keep(RddError error, string function, Driver? driver)
    {
        error.SubSystem = driver?.Name ?? error.SubSystem;
        error.FuncSym = function;
        WorkAreas.OfThread.LastError = error;
        return false;
    }
}
