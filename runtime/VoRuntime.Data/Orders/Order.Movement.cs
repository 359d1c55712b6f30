using VoRuntime.Data.Indexes;

namespace VoRuntime.Data.Orders;

// Finding the next record. "Forward" is the order's own direction, "stored" that of the tree. Record 0 means none.
internal sealed partial class Order
{
    // The entry that the area last came to. It is kept apart from the tree's cursor, which changes make useless.
    private readonly byte[] anchorKey;
    private uint anchorRecord;
    private bool isOnAnchor;
    private int anchorGeneration;

    // The scope, in the stored sequence.
    private ScopeBound? low;
    private ScopeBound? high;

    public bool HasScope => low is not null || high is not null;

    /// <summary>1 if forward is the stored direction, else -1.</summary>
    private int Sense => Descending == Tree.StoresDescending ? 1 : -1;

    /// <summary>Forgets where the area was in this order.</summary>
    public void Detach() => anchorRecord = 0;

    /// <summary>
    /// The value that bounds the scope at its top (<paramref name="direction"/> 1) or its bottom (-1).
    /// </summary>
    public Usual GetScope(int direction) => (direction == Sense ? low : high)?.Value ?? Usual.Nil;

    /// <summary>Sets a bound of the scope; NIL removes it.</summary>
    public void SetScope(int direction, Usual value) =>
        (direction == Sense ? ref low : ref high) = value.IsNil
            ? null
            : new ScopeBound(value, EncodeSought(value).ToArray());

    /// <summary>The first record of the scope (<paramref name="direction"/> 1) or the last (-1).</summary>
    public uint First(int direction, bool inScope = true)
    {
        using var lease = Bag.Lock(forWriting: false);
        var stored = direction * Sense;
        var bound =
            !inScope ? null
            : stored > 0 ? low
            : high;
        var found =
            bound is null ? Tree.MoveToEnd(stored)
            : stored > 0 ? MoveToFirst(bound.Key)
            : MoveToLast(bound.Key);
        return Arrive(found, stored, inScope);
    }

    /// <summary>The record after (<paramref name="direction"/> 1) or before (-1) the area's current one.</summary>
    public uint Next(uint record, int direction, bool inScope = true)
    {
        var stored = direction * Sense;
        if (IsCursorAt(record) && !Bag.IsOutOfDate() && Tree.MoveWithinPage(stored))
        {
            return Arrive(true, stored, inScope);
        }

        var isAnchored = anchorRecord == record;
        if (!isAnchored)
        {
            if (!Keys.AdmitsCurrentRecord() && !Definition.Partial)
            {
                return 0;
            }

            Keys.Write(format, anchorKey);
            anchorRecord = 0;
        }

        using var lease = Bag.Lock(forWriting: false);
        if (isAnchored ? IsCursorAt(record) || Tree.Find(anchorKey, record) : Locate(anchorKey, record))
        {
            return Arrive(Tree.Move(stored), stored, inScope);
        }

        if (isAnchored)
        {
            // The entry has gone since the area came to it: go on from the gap that it left.
            var hasNext = Tree.Seek(new KeyProbe(anchorKey, record));
            return Arrive(stored > 0 ? hasNext : StepBack(hasNext), stored, inScope);
        }

        isOnAnchor = false;
        return ShouldHoldEveryKey && Keys.Condition is null && !Bag.File.Mode.Shared
            ? throw Bag.File.Corrupt($"order {Definition.Name} lacks record {record}; reindex it")
            : 0u;
    }

    /// <summary>Whether the record that the area last came to has this key.</summary>
    public bool IsAt(ReadOnlySpan<byte> key) => Tree.Compare(anchorKey, key) == 0;

    public byte[] CurrentKey()
    {
        Keys.Write(format, newKey);
        return (byte[])newKey.Clone();
    }

    private bool IsCursorAt(uint record) => isOnAnchor && anchorRecord == record && anchorGeneration == Bag.Generation;

    private bool StepBack(bool isOnEntry) => isOnEntry ? Tree.Move(-1) : Tree.MoveToEnd(-1);

    private void Anchor(ReadOnlySpan<byte> key, uint record)
    {
        key.CopyTo(anchorKey);
        anchorRecord = record;
    }

    // Takes the entry at the tree's cursor, unless it lies past the end of the scope.
    private uint Arrive(bool found, int stored, bool inScope)
    {
        var bound =
            !inScope ? null
            : stored > 0 ? high
            : low;
        isOnAnchor = found && (bound is null || Math.Sign(Tree.Compare(Tree.Key, bound.Key)) != stored);
        if (!isOnAnchor)
        {
            return 0;
        }

        var record = Tree.Record;
        if (record == 0 || (record > area.Table.Count && record > area.Table.CurrentCount()))
        {
            isOnAnchor = false;
            throw Bag.File.Corrupt(
                $"order {Definition.Name} names record {record} of a table of {area.Table.Count}; reindex it"
            );
        }

        Anchor(Tree.Key, record);
        anchorGeneration = Bag.Generation;
        return record;
    }

    private sealed class ScopeBound(Usual value, byte[] key)
    {
        public Usual Value { get; } = value;

        public byte[] Key { get; } = key;
    }
}
