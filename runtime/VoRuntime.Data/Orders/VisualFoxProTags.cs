using VoRuntime.Data.Indexes;

namespace VoRuntime.Data.Orders;

/// <summary>Settles what FoxPro and X# mean differently by the same header of a tag.</summary>
internal static class VisualFoxProTags
{
    private const int KeysToSample = 200;

    public static void Interpret(IndexTree tree, OrderKeys keys)
    {
        var tag = tree.Definition;
        if (tag is { Custom: true, IsSurelyCustom: false })
        {
            (tag.Custom, tag.Candidate) = (false, true);
        }

        try
        {
            tree.HasTextKeys = keys.BlankValue.IsString;
            using var lease = tree.Owner.Lock(forWriting: false);
            if (tree.HasTextKeys)
            {
                tag.SortsBytes = IsSortedOnlyAsBytes(tree, keys.CollationFor(tag));
            }
            else if (tag.NullMark != NullMark.None && keys.NullMark == NullMark.Trailing && !HasLeadingMarks(tree))
            {
                tag.NullMark = NullMark.Trailing;
            }
        }
        catch (RDD.RddError error) when (error.Gencode == (uint)Gencode.EG_CORRUPTION)
        {
            // The tag must open to be reindexed. Any other use of it meets the damage again.
        }
    }

    // Without the mark, only the number zero starts with its byte.
    private static bool HasLeadingMarks(IndexTree tree) =>
        tree.MoveToEnd(-1) && tree.KeyLength > 1 && tree.Key[0] == KeyCollation.NotNull && tree.Key[1] != 0;

    // FoxPro sorts by bytes, X# by SetCollation(), and both call that MACHINE.
    private static bool IsSortedOnlyAsBytes(IndexTree tree, KeyCollation current)
    {
        var (previous, breaksCurrent) = (new byte[tree.KeyLength], false);
        for (var (count, more) = (0, tree.MoveToEnd(1)); more && count < KeysToSample; more = tree.Move(1))
        {
            if (count++ > 0 && tree.Key.SequenceCompareTo(previous) < 0)
            {
                return false;
            }

            breaksCurrent |= count > 1 && current.Compare(tree.Key, previous) < 0;
            tree.Key.CopyTo(previous);
        }

        return breaksCurrent;
    }
}
