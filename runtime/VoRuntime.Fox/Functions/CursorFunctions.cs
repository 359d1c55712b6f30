using System.Runtime.CompilerServices;
using VoRuntime.Data.Areas;
using static VoRuntime.Data.DataFunctions;

namespace VoRuntime.Fox;

// Properties of cursors and states of fields. As in X#, they are kept, but nothing is buffered.
public static partial class FoxFunctions
{
    /// <summary>A property of the table in an area; false if there is none.</summary>
    public static Usual CursorGetProp(Usual cProperty = default, Usual uArea = default)
    {
        string name = ((string)cProperty).ToUpperInvariant();
        return OpenArea(uArea) is not { } area ? false
            : Notes.GetOrCreateValue(area).TryGetValue(name, out Usual value) ? value
            : name switch
            {
                "BUFFERING" => (Usual)DB_BUFOFF,
                "SOURCETYPE" => (Usual)DB_SRCTABLE,
                "SOURCENAME" => (Usual)area.Path,
                "DATABASE" => (Usual)(area.Database?.Path ?? ""),
                "CONNECTHANDLE" => (Usual)0,
                "SQL" or "CONNECTNAME" or "TABLES" or "KEYFIELDLIST" or "UPDATABLEFIELDLIST" or "UPDATENAMELIST" =>
                    (Usual)"",
                _ => VoLanguage.NullObject,
            };
    }

    /// <summary>Keeps a property until the table is closed; false if there is no table, or no such buffering.</summary>
    public static bool CursorSetProp(Usual cProperty = default, Usual eExpression = default, Usual uArea = default)
    {
        string name = ((string)cProperty).ToUpperInvariant();
        bool isValid = name != "BUFFERING" || (eExpression.IsNumeric && (int)eExpression is >= 1 and <= 5);
        return isValid && Keep(OpenArea(uArea), name, eExpression);
    }

    /// <summary>
    /// The state that SetFldState gave a field, or 1. Field 0 is the deletion mark, and -1 asks for all as a string.
    /// </summary>
    public static Usual GetFldState(Usual uField = default, Usual uArea = default)
    {
        if (OpenArea(uArea) is not { } area)
        {
            return Usual.Nil;
        }
        Usual StateOf(int position) => Notes.GetOrCreateValue(area).TryGetValue(position, out Usual state) ? state : 1;

        return Eof(uArea) ? Usual.Null
            : uField.IsNumeric && (int)uField == -1
                ? (Usual)string.Concat(Enumerable.Range(0, area.Fields.Length + 1).Select(i => StateOf(i).ToString()))
            : StatePosition(area, uField) is int position ? StateOf(position)
            : Usual.Nil;
    }

    /// <summary>Gives a field a state from 1 to 4.</summary>
    public static bool SetFldState(Usual uField = default, Usual nFieldState = default, Usual uArea = default) =>
        OpenArea(uArea) is { } area
        && (int)nFieldState is >= 1 and <= 4
        && StatePosition(area, uField) is int position
        && Keep(area, position, nFieldState);

    // Properties by name, and states by the position of their field.
    private static readonly ConditionalWeakTable<WorkArea, Dictionary<object, Usual>> Notes = new();

    private static WorkArea? OpenArea(Usual area) =>
        WorkAreas.OfThread[WorkAreas.OfThread.Resolve(EVL(area, Usual.Nil))];

    private static int? StatePosition(WorkArea area, Usual field) =>
        field.IsNumeric && field.IsEmpty ? 0
        : FieldOf(area, field) is { } found ? Array.IndexOf(area.Fields, found) + 1
        : null;

    private static bool Keep(WorkArea? area, object key, Usual value)
    {
        if (area is not null)
        {
            Notes.GetOrCreateValue(area)[key] = value;
        }
        return area is not null;
    }
}
