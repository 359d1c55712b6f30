using VoRuntime.Data.Indexes;
using VoRuntime.Data.Storage;

namespace VoRuntime.Data.Orders;

// Searching for keys.
internal sealed partial class Order
{
    private readonly byte[] soughtKey;

    /// <summary>Encodes a value that is to be looked for. The result is valid until the next call.</summary>
    public ReadOnlySpan<byte> EncodeSought(Usual value)
    {
        var length = format.Encode(value, soughtKey);
        if (length < 0)
        {
            throw DataErrors.InFile(
                Gencode.EG_DATATYPE,
                Subcodes.ERDD_VAR_TYPE,
                Bag.File.Path,
                $"{value} cannot be a key of order {Definition.Name}"
            );
        }

        if (!Tree.HasTextKeys && format.Variants(value, soughtKey) is { Length: > 0 } variants)
        {
            using var lease = Bag.Lock(forWriting: false);
            isOnAnchor = false;
            if (!Contains(soughtKey))
            {
                Array.Find(variants, variant => Contains(variant))?.CopyTo(soughtKey, 0);
            }
        }

        return soughtKey.AsSpan(0, length);
    }

    /// <summary>The first or last record with a key, or else its neighbour.</summary>
    /// <returns>The record, and the direction in which to go on if it is hidden.</returns>
    public (uint Record, int Direction) Seek(ReadOnlySpan<byte> key, bool last)
    {
        var direction = last ? -1 : 1;
        var stored = direction * Sense;
        if (high is not null && CompareToBound(key, high) > 0)
        {
            return (Sense < 0 && !last ? First(direction) : 0, direction);
        }

        if (low is not null && CompareToBound(key, low) < 0)
        {
            return (stored > 0 ? First(direction) : 0, direction);
        }

        using var lease = Bag.Lock(forWriting: false);
        if (stored > 0)
        {
            // The start of a key can match entries on both sides of a longer bound.
            var found = MoveToFirst(key);
            return (
                found && low is not null && Tree.Compare(Tree.Key, low.Key) < 0
                    ? First(direction)
                    : Arrive(found, stored, inScope: true),
                direction
            );
        }

        // As in X#, a key beyond the highest has no neighbour in either direction.
        var exists = MoveToFirst(key) && MoveToLast(key);
        return (
            exists && high is not null && Tree.Compare(Tree.Key, high.Key) > 0
                ? First(direction)
                : Arrive(exists, stored, inScope: true),
            direction
        );
    }

    /// <summary>Whether a key comes before the scope of an ascending order.</summary>
    public bool IsBeforeScope(ReadOnlySpan<byte> key) => !Descending && low is not null && CompareToBound(key, low) < 0;

    private int CompareToBound(ReadOnlySpan<byte> key, ScopeBound bound) =>
        Tree.Compare(key, bound.Key.AsSpan(0, Math.Min(key.Length, bound.Key.Length)));

    private bool MoveToFirst(ReadOnlySpan<byte> key)
    {
        if (key.Length == Tree.KeyLength || Tree.Collation.GroupsPrefixes || Tree.StoresDescending)
        {
            return Tree.Seek(KeyProbe.First(key));
        }

        // A lowest byte after the text makes the search pass "ab" on its way to "A" as a whole comparison would.
        Span<byte> extended = stackalloc byte[key.Length + 1];
        key.CopyTo(extended);
        extended[key.Length] = 1;
        return Tree.Seek(KeyProbe.First(extended));
    }

    private bool MoveToLast(ReadOnlySpan<byte> key)
    {
        if (key.Length == Tree.KeyLength || Tree.Collation.GroupsPrefixes)
        {
            return StepBack(Tree.Seek(KeyProbe.After(key)));
        }

        var more = MoveToFirst(key);
        while (more && Tree.Compare(Tree.Key, key) == 0)
        {
            more = Tree.Move(1);
        }

        return StepBack(more);
    }
}
