namespace VoRuntime.Data.Indexes;

/// <summary>A B-tree on disk, with one cursor that moves in the sequence in which the keys are stored.</summary>
/// <remarks>Callers hold the file's lock. A change leaves the cursor undefined.</remarks>
internal abstract class IndexTree(IndexFile owner, OrderDefinition definition)
{
    private const int MaxDepth = 64;

    public IndexFile Owner { get; } = owner;

    public OrderDefinition Definition { get; } = definition;

    public int KeyLength { get; } = definition.KeyLength;

    public uint Root { get; set; }

    public KeyCollation Collation { get; set; } = KeyCollation.Ordinal;

    /// <summary>Whether keys are text, which is padded with spaces.</summary>
    public bool HasTextKeys { get; set; }

    /// <summary>Whether the highest key is stored first.</summary>
    public abstract bool StoresDescending { get; }

    /// <summary>Whether equal keys stand in the order of their record numbers, not in that of their arrival.</summary>
    public abstract bool SortsByRecord { get; }

    public ReadOnlySpan<byte> Key => Pages[Depth].Key(Slots[Depth]);

    public uint Record => Pages[Depth].Record(Slots[Depth]);

    /// <summary>The pages from the root to the cursor.</summary>
    protected IndexPage[] Pages { get; } = new IndexPage[MaxDepth];

    /// <summary>The position within each of <see cref="Pages"/>.</summary>
    protected int[] Slots { get; } = new int[MaxDepth];

    protected int Depth { get; set; }

    /// <summary>Moves to the first entry (<paramref name="direction"/> 1) or the last (-1).</summary>
    public abstract bool MoveToEnd(int direction);

    /// <summary>Moves one entry on (1) or back (-1).</summary>
    public abstract bool Move(int direction);

    /// <summary>Moves to the first entry that does not come before <paramref name="probe"/>.</summary>
    public abstract bool Seek(KeyProbe probe);

    public abstract void Insert(ReadOnlySpan<byte> key, uint record);

    /// <summary>Removes the entry at the cursor.</summary>
    public abstract void RemoveCurrent();

    /// <summary>Writes a whole tree, bottom up, from sorted entries.</summary>
    public abstract void Build(KeyList entries);

    public abstract IndexPage Decode(uint offset, byte[] content);

    public abstract void Encode(IndexPage page, byte[] content);

    /// <summary>Moves within the cursor's leaf, which reads nothing from the file.</summary>
    public bool MoveWithinPage(int direction)
    {
        var slot = Slots[Depth] + direction;
        if (!Pages[Depth].IsLeaf || (uint)slot >= (uint)Pages[Depth].Count)
        {
            return false;
        }

        Slots[Depth] = slot;
        return true;
    }

    /// <summary>Compares a stored key with a key or the start of one, in the stored sequence.</summary>
    public int Compare(ReadOnlySpan<byte> stored, ReadOnlySpan<byte> key)
    {
        var order = Collation.Compare(stored.Slice(0, key.Length), key);
        return StoresDescending ? -order : order;
    }

    /// <summary>Moves to the entry of a record, given its key.</summary>
    public bool Find(ReadOnlySpan<byte> key, uint record)
    {
        if (Seek(new KeyProbe(key, record)) && Record == record)
        {
            return true;
        }

        // X# puts null keys in no particular sequence.
        if (SortsByRecord && (Definition.NullMark == NullMark.None || key[0] != 0))
        {
            return false;
        }

        for (
            var more = Seek(KeyProbe.First(key));
            more && (Key.SequenceEqual(key) || Compare(Key, key) == 0);
            more = Move(1)
        )
        {
            if (Record == record)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Looks at every entry for that of a record: the last resort in a file sorted by other rules.</summary>
    public bool Scan(uint record)
    {
        var more = MoveToEnd(1);
        while (more && Record != record)
        {
            more = Move(1);
        }

        return more;
    }

    protected IndexPage Load(uint offset) => Owner.Load(this, offset);

    /// <summary>Starts a path at the root.</summary>
    protected IndexPage EnterRoot()
    {
        Owner.Trim();
        Depth = -1;
        return Enter(Root);
    }

    /// <summary>Extends the path by one page.</summary>
    protected IndexPage Enter(uint offset)
    {
        for (var level = 0; level <= Depth; level++)
        {
            if (Pages[level].Offset == offset || level == MaxDepth - 1)
            {
                throw Corrupt(offset, "is part of a loop");
            }
        }

        var page = Load(offset);
        Pages[++Depth] = page;
        return page;
    }

    /// <summary>The index of the first entry of a page that does not come before <paramref name="probe"/>.</summary>
    protected int LowerBound(IndexPage page, KeyProbe probe)
    {
        var (low, high) = (0, page.Count);
        while (low < high)
        {
            var middle = (low + high) >> 1;
            var order = Compare(page.Key(middle), probe.Key);
            if (order < 0 || (order == 0 && page.Record(middle) < probe.Record))
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    protected Exception Corrupt(uint offset, string cause) =>
        Owner.File.Corrupt(
            $"the page at offset {offset}{(Definition.Name.Length > 0 ? " of order " : "")}{Definition.Name} {cause}"
        );
}
