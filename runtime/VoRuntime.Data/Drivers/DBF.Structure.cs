using VoRuntime.Data;
using VoRuntime.RDD.Support;

namespace VoRuntime.RDD.Drivers;

// The fields: those of the open table, or else those that a new one is to have.
public partial class DBF
{
    private readonly List<RddFieldInfo> planned = [];
    private int plannedCount;

    /// <inheritdoc/>
    public int FieldCount => IsOpen ? area!.Fields.Length : plannedCount;

    private IEnumerable<RddFieldInfo> Structure =>
        Enumerable.Range(1, FieldCount).Select(GetField).OfType<RddFieldInfo>();

    /// <inheritdoc/>
    public bool SetFieldExtent(int fieldCount)
    {
        planned.Clear();
        plannedCount = fieldCount;
        return true;
    }

    /// <inheritdoc/>
    public bool AddField(RddFieldInfo info)
    {
        var hasRoom = planned.Count < plannedCount;
        if (hasRoom)
        {
            planned.Add(info.Clone());
        }

        return hasRoom;
    }

    /// <inheritdoc/>
    public bool CreateFields(RddFieldInfo[] aFields) => SetFieldExtent(aFields.Length) && aFields.All(AddField);

    /// <inheritdoc/>
    public int FieldIndex(string fieldName) =>
        IsOpen
            ? area!.PositionOf(fieldName)
            : planned.FindIndex(each => each.Name.Equals(fieldName, StringComparison.OrdinalIgnoreCase)) + 1;

    /// <inheritdoc/>
    public string? FieldName(int nFldPos) => GetField(nFldPos)?.Alias;

    /// <inheritdoc/>
    public RddFieldInfo? GetField(int nFldPos) =>
        !IsOpen ? planned.ElementAtOrDefault(nFldPos - 1)
        : area!.Fields.ElementAtOrDefault(nFldPos - 1) is { } stored
            ? new RddFieldInfo(stored.Name, stored.Type.ToString(), stored.Length, stored.Decimals, stored.Offset)
            {
                Alias = stored.Alias,
                Ordinal = nFldPos,
                Flags = stored.Flags,
            }
        : null;

    /// <inheritdoc/>
    public object? FieldInfo(int nFldPos, int nOrdinal, object? oValue) =>
        IsOpen ? Answer(oValue, (ref value) => DataFunctions.VoDbFieldInfo((uint)nOrdinal, (uint)nFldPos, ref value))
        : GetField(nFldPos) is { } field ? Boxed(RowOf(field).ElementAtOrDefault(nOrdinal - 1))
        : null;

    private static VoArray RowOf(RddFieldInfo field) =>
        [field.Name, field.FieldTypeStr, field.Length, field.Decimals, field.Alias, (int)field.Flags];
}
