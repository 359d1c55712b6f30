using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;
using VoRuntime.RDD;

namespace VoRuntime.Data;

/// <summary>What X# writes with <c>FIELD</c> and <c>-&gt;</c>.</summary>
public static class DataLanguage
{
    /// <summary>The fields of the current records: <c>Field["NAME"]</c> and <c>Field["cust", "NAME"]</c>.</summary>
    public static FieldAccess Field { get; } = new();

    /// <summary><c>area-&gt;(expression)</c>: evaluates an expression with another area selected.</summary>
    /// <param name="area">An alias, as a string or a symbol, or the number of an area.</param>
    /// <param name="expression">What to evaluate.</param>
    public static T InArea<T>(Usual area, Func<T> expression)
    {
        var previous = Enter(area);
        try
        {
            return expression();
        }
        finally
        {
            WorkAreas.OfThread.SelectedNumber = previous;
        }
    }

    /// <summary><c>area-&gt;(statement)</c>: runs a statement with another area selected.</summary>
    /// <param name="area">An alias, as a string or a symbol, or the number of an area.</param>
    /// <param name="statement">What to run.</param>
    public static void InArea(Usual area, Action statement)
    {
        var previous = Enter(area);
        try
        {
            statement();
        }
        finally
        {
            WorkAreas.OfThread.SelectedNumber = previous;
        }
    }

    internal static Usual Read(WorkArea area, DbfField field)
    {
        try
        {
            return area.Get(field);
        }
        catch (RddError error)
        {
            WorkAreas.OfThread.LastError = error;
            AreaCall.Raise(nameof(DataFunctions.FieldGet));
            return Usual.Nil;
        }
    }

    private static uint Enter(Usual area)
    {
        var areas = WorkAreas.OfThread;
        var previous = areas.SelectedNumber;
        areas.SelectedNumber = areas.Resolve(area) is > 0 and var number
            ? number
            : throw DataErrors.Argument(Subcodes.EDB_BADALIAS, $"The alias {area} does not exist");
        return previous;
    }
}
