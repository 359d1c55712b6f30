using VoRuntime.Data.Areas;
using VoRuntime.Data.Tables;
using VoRuntime.RDD.Support;

namespace VoRuntime.Data.Transfer;

/// <summary>Sums runs of records with equal keys into a new table, which has all fields but the memos.</summary>
internal static class TableTotals
{
    /// <summary>Writes the table, and returns the number of its records.</summary>
    public static uint Write(
        WorkArea source,
        string fileName,
        Func<Usual> key,
        List<DbfField> summed,
        DbScopeInfo scope
    )
    {
        var kept = Array.FindAll(source.Fields, field => !field.IsMemo);
        using var scratch = ScratchArea.Create(Driver.Named(null), fileName, kept);
        var target = scratch.Area;
        var copier = new RecordCopier(source, target, kept.Select(field => field.Alias));

        // A record that fails the condition still ends a run, so the loop must see it.
        var condition = WorkArea.AsOptionalFunction(scope.ForBlock);
        var everyRecord = scope.Clone();
        everyRecord.ForBlock = null;
        var (runKey, isRunWritten) = (Usual.Nil, false);
        source.ForEach(everyRecord, () =>
        {
            var value = source.Evaluate(key);
            if (runKey.IsNil || !Usual.InexactEquals(runKey, value))
            {
                (runKey, isRunWritten) = (value, false);
            }

            if (condition is not null && !source.Test(condition))
            {
                return true;
            }

            if (!isRunWritten)
            {
                return isRunWritten = copier.Copy();
            }

            foreach (var field in summed.Where(field => !field.IsMemo))
            {
                var total = target.FindField(field.Name)!;
                target.Put(total, target.Get(total) + source.Get(field));
            }

            return true;
        });
        return target.Table.Count;
    }
}
