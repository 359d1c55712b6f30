using VoRuntime.Data.Areas;
using VoRuntime.Data.Indexes;
using VoRuntime.RDD.Support;

namespace VoRuntime.Data.Orders;

/// <summary>Reads the keys of a new order from the records that <c>OrdCondSet()</c> selects.</summary>
/// <remarks>Filters, <c>SetDeleted()</c> and the scope of the controlling order play no part.</remarks>
internal sealed class KeyCollector(WorkArea area, OrderKeys keys, OrderDefinition definition)
{
    /// <summary>Returns the sorted keys.</summary>
    /// <param name="scope">The records to visit, and the progress block.</param>
    /// <param name="leading">The order in which to visit them; null for that of the table.</param>
    public KeyList Collect(DbOrderCondInfo scope, Order? leading)
    {
        var entries = new KeyList();
        if (!definition.Custom || scope.Active)
        {
            Visit(scope, leading, entries);
        }

        var collation = keys.CollationFor(definition);
        var isCompound = area.Driver.IsCompound;
        entries.Sort(collation, descending: definition.Descending && !isCompound, byRecord: isCompound);
        if (definition.Unique)
        {
            entries.RemoveDuplicates(collation);
        }

        return entries;
    }

    private static uint FirstRecord(DbOrderCondInfo scope, Order? leading) =>
        scope.RecNo > 0 ? scope.RecNo
        : scope.All ? leading?.First(1, inScope: false) ?? 1
        : scope.Scoped ? Math.Max(1, scope.StartRecNo)
        : 1;

    private void Visit(DbOrderCondInfo scope, Order? leading, KeyList entries)
    {
        var format = keys.FormatFor(definition);
        var key = new byte[definition.KeyLength];
        var (proceed, progress) = (
            WorkArea.AsOptionalFunction(scope.WhileBlock),
            WorkArea.AsOptionalFunction(scope.EvalBlock)
        );
        var limit =
            scope.NextCount > 0 ? scope.NextCount
            : scope.RecNo > 0 ? 1
            : uint.MaxValue;
        var interval = Math.Max(1, scope.StepSize);
        area.MoveTo(FirstRecord(scope, leading));
        for (var visited = 1L; !area.Eof && (proceed is null || area.Test(proceed)); visited++)
        {
            var record = area.RecNo;
            if (keys.AdmitsCurrentRecord())
            {
                keys.Write(format, key);
                entries.Add(key, record);
            }

            if (
                (
                    progress is not null
                    && visited % interval == 0
                    && area.Evaluate(progress) is { IsLogic: true } answer
                    && !(bool)answer
                )
                || visited == limit
            )
            {
                break;
            }

            area.MoveTo(leading?.Next(record, 1, inScope: false) ?? (record + 1));
        }

        // X# reports progress once more at the end of any order that is not a plain one.
        if (
            progress is not null
            && (
                scope.Scoped
                || keys.Condition is not null
                || definition.Unique
                || (definition.Descending && !area.Driver.IsCompound)
            )
        )
        {
            area.Evaluate(progress);
        }
    }
}
