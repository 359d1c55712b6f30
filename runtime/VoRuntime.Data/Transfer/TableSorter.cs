using VoRuntime.Data.Areas;
using VoRuntime.Data.Indexes;
using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;
using VoRuntime.RDD.Support;

namespace VoRuntime.Data.Transfer;

/// <summary>Copies records in the order of some of their fields. Only those fields are held in memory.</summary>
/// <remarks>
/// As in X#, fields are compared as the bytes in the record, so /C has no effect and negative numbers come after
/// positive ones. Visual FoxPro's binary numbers are compared by value, and nulls come first.
/// </remarks>
internal static class TableSorter
{
    private const byte SignBit = 0x80;

    /// <param name="source">The area to read.</param>
    /// <param name="copier">Writes the current record of that area.</param>
    /// <param name="scope">The records to copy.</param>
    /// <param name="criteria">
    /// Field names, each perhaps followed by a slash and letters, of which D means descending.
    /// </param>
    public static void Sort(WorkArea source, RecordCopier copier, DbScopeInfo scope, IEnumerable<string> criteria)
    {
        var parts = criteria.Select(criterion => Parse(source, criterion)).ToList();
        var key = new byte[parts.Sum(part => part.Field.Length + (part.Field.NullBit.Exists ? 1 : 0))];
        var entries = new KeyList();
        source.ForEach(scope, () =>
        {
            var position = 0;
            foreach (var (field, descending) in parts)
            {
                var start = position;
                if (field.NullBit.Exists)
                {
                    key[position++] = source.IsNull(field) ? (byte)0 : (byte)1;
                }

                WriteSortable(field, source.Record, key.AsSpan(position, field.Length));
                position += field.Length;
                if (descending)
                {
                    Invert(key.AsSpan(start, position - start));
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

    private static void WriteSortable(DbfField field, byte[] record, Span<byte> key)
    {
        field.In(record).CopyTo(key);
        if (field.HasVariableLength)
        {
            key.Slice(VariableFields.LengthOfValue(field, record)).Fill(field.Type == 'V' ? (byte)' ' : (byte)0);
        }
        else if (field.Type == 'T')
        {
            key.Slice(0, sizeof(int)).Reverse();
            key.Slice(sizeof(int)).Reverse();
        }
        else if (field.Type is 'I' or 'Y' or 'B')
        {
            key.Reverse();
            if (field.Type == 'B' && key[0] >= SignBit)
            {
                Invert(key);
            }
            else
            {
                key[0] ^= SignBit;
            }
        }
    }

    private static void Invert(Span<byte> bytes)
    {
        foreach (ref var content in bytes)
        {
            content = (byte)~content;
        }
    }

    private static (DbfField Field, bool Descending) Parse(WorkArea source, string criterion)
    {
        var words = criterion.Split('/');
        var field = source.FindField(words[0].Trim())
            ?? throw DataErrors.Argument(Subcodes.EDB_FIELDNAME, $"There is no field {words[0]} to sort on");
        return (field, words.Skip(1).Any(letters => letters.IndexOf("D", StringComparison.OrdinalIgnoreCase) >= 0));
    }
}
