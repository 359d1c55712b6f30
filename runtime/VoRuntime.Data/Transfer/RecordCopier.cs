using VoRuntime.Data.Areas;
using VoRuntime.Data.Tables;

namespace VoRuntime.Data.Transfer;

/// <summary>Appends the current record of one area to another, matching fields by name.</summary>
internal sealed class RecordCopier
{
    private readonly WorkArea source;
    private readonly WorkArea target;
    private readonly List<(DbfField From, DbfField To)> pairs = [];
    private readonly bool copiesBytes;

    public RecordCopier(WorkArea source, WorkArea target, IEnumerable<string> names)
    {
        this.source = source;
        this.target = target;
        foreach (var name in names)
        {
            if (
                source.FindField(name) is { } from
                && (target.FindField(name) ?? target.FindField(from.Name)) is { } to
                && !target.Numbers(to)
            )
            {
                pairs.Add((from, to));
            }
        }

        copiesBytes =
            pairs.Count == source.Fields.Length
            && pairs.Count == target.Fields.Length
            && source.Table.Header.RecordLength == target.Table.Header.RecordLength
            && pairs.All(pair => !pair.From.IsMemo && !pair.To.IsAutoIncrement && pair.From.HasLayoutOf(pair.To))
            && source.Table.Header.Text.Encoding.CodePage == target.Table.Header.Text.Encoding.CodePage;
    }

    /// <summary>
    /// Copies the record with its deletion mark. The result is always true, for use in a loop over a scope.
    /// </summary>
    public bool Copy()
    {
        target.Append(releaseLocks: true);
        if (copiesBytes)
        {
            target.PutRecord(source.Record);
            return true;
        }

        foreach (var (from, to) in pairs)
        {
            target.Put(to, source.IsNull(from) ? new Usual(DBNull.Value) : source.Get(from));
        }

        target.SetDeleted(source.IsDeleted);
        return true;
    }
}
