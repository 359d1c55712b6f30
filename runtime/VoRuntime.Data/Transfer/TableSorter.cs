using VoRuntime.Data.Areas;
using VoRuntime.Data.Indexes;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;
using VoRuntime.RDD.Support;

namespace VoRuntime.Data.Transfer;

/// <summary>Copies records in the order of some of their fields. Only those fields are held in memory.</summary>
/// <remarks>
/// As in X#, fields are compared as the bytes in the record, so /C has no effect and negative numbers come after
/// positive ones.
/// </remarks>
internal static class TableSorter
{
    /// <param name="source">The area to read.</param>
    /// <param name="copier">Writes the current record of that area.</param>
    /// <param name="scope">The records to copy.</param>
    /// <param name="criteria">
    /// Field names, each perhaps followed by a slash and letters, of which D means descending.
    /// </param>
    public static void Sort(WorkArea source, RecordCopier copier, DbScopeInfo scope, IEnumerable<string> criteria)
    {
        var parts = criteria.Select(criterion => Parse(source, criterion)).ToList();
        var key = new byte[parts.Sum(part => part.Field.Length)];
        var entries = new KeyList();
        source.ForEach(scope, () =>
        {
            var position = 0;
            foreach (var (field, descending) in parts)
            {
                foreach (var content in field.In(source.Record))
                {
                    key[position++] = descending ? (byte)~content : content;
                }
            }

            entries.Add(key, source.RecNo);
            return true;
        });

        var end = source.Eof ? 0 : source.RecNo;
        entries.Sort(KeyCollation.Ordinal, descending: false, byRecord: true);
        for (var i = 0; i < entries.Count; i++)
        {
            source.MoveTo(entries.Record(i));
            copier.Copy();
        }

        source.GoTo(end);
    }

    private static (DbfField Field, bool Descending) Parse(WorkArea source, string criterion)
    {
        var words = criterion.Split('/');
        var field = source.FindField(words[0].Trim())
            ?? throw DataErrors.Argument(Subcodes.EDB_FIELDNAME, $"There is no field {words[0]} to sort on");
        return (field, words.Skip(1).Any(letters => letters.IndexOf("D", StringComparison.OrdinalIgnoreCase) >= 0));
    }
}
