using VoRuntime.Data.Areas;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;

namespace VoRuntime.Data;

/// <summary>Reads and changes fields by name; see <see cref="DataLanguage.Field"/>.</summary>
public sealed class FieldAccess
{
    internal FieldAccess() { }

    /// <summary>A field of the current record in the selected area.</summary>
    public Usual this[string name]
    {
        get => Get(AreaCall.Selected, name);
        set => AreaCall.OrRaise(nameof(DataFunctions.FieldPut), TryPut(AreaCall.Selected, name, value));
    }

    /// <summary>
    /// A field of the current record in an area given by alias or number. The alias M means a memory variable.
    /// </summary>
    /// <remarks>
    /// As in X#, an assignment to a record that is not locked, or of a value that does not fit, raises no error here.
    /// </remarks>
    public Usual this[Usual area, string name]
    {
        get => IsMemory(area) ? VoLanguage.MemVar[name] : Get(Find(area), name);
        set
        {
            if (area.IsNil)
            {
                this[name] = value;
            }
            else if (IsMemory(area))
            {
                VoLanguage.MemVar[name] = value;
            }
            else
            {
                AreaCall.OrRaiseDamage(nameof(DataFunctions.FieldPut), TryPut(Find(area), name, value));
            }
        }
    }

    private static bool IsMemory(Usual area) =>
        (area.IsString || area.IsSymbol) && string.Equals((string)area, "M", StringComparison.OrdinalIgnoreCase);

    private static WorkArea? Find(Usual area)
    {
        var areas = WorkAreas.OfThread;
        return areas[areas.Resolve(area)]
            ?? throw DataErrors.Argument(Subcodes.EDB_FIELDNAME, $"No table is open as {area}");
    }

    private static DbfField Require(WorkArea? area, string name) =>
        area?.FindField(name)
        ?? throw DataErrors.Argument(
            Subcodes.EDB_FIELDNAME,
            $"There is no field {name} in {area?.Alias ?? "a work area that is not in use"}"
        );

    private static Usual Get(WorkArea? area, string name) => DataLanguage.Read(area!, Require(area, name));

    private static bool TryPut(WorkArea? area, string name, Usual value)
    {
        try
        {
            var field = Require(area, name);
            area!.Put(field, value);
            return true;
        }
        catch (RDD.RddError error)
        {
            error.SubSystem = area!.Driver.Name;
            WorkAreas.OfThread.LastError = error;
            return false;
        }
    }
}
