namespace VoRuntime.Data.Indexes;

/// <summary>One page of a B-tree in its decoded form: entries of a key, a record number and a child page.</summary>
internal sealed class IndexPage
{
    /// <summary>The sibling of the first or last page of a level.</summary>
    public const uint NoSibling = uint.MaxValue;

    private readonly int keyLength;
    private byte[] keys;
    private uint[] records;
    private uint[] children;

    public IndexPage(IndexTree tree, uint offset, bool isLeaf, int capacity)
    {
        Tree = tree;
        Offset = offset;
        IsLeaf = isLeaf;
        keyLength = tree.KeyLength;
        keys = new byte[capacity * keyLength];
        records = new uint[capacity];
        children = isLeaf ? [] : new uint[capacity + 1];
    }

    public IndexTree Tree { get; }

    public uint Offset { get; set; }

    public bool IsLeaf { get; }

    public bool IsDirty { get; set; }

    public int Count { get; set; }

    public uint Left { get; set; } = NoSibling;

    public uint Right { get; set; } = NoSibling;

    /// <summary>Roughly the memory that the page takes.</summary>
    public int Footprint => keys.Length + (4 * (records.Length + children.Length)) + 160;

    public Span<byte> Key(int index) => keys.AsSpan(index * keyLength, keyLength);

    public ref uint Record(int index) => ref records[index];

    /// <summary>The child that belongs to an entry. An NTX page has one more, after its last entry.</summary>
    public ref uint Child(int index) => ref children[index];

    public void Set(int index, ReadOnlySpan<byte> key, uint record)
    {
        key.CopyTo(Key(index));
        records[index] = record;
    }

    public void Add(ReadOnlySpan<byte> key, uint record, uint child = 0) => Insert(Count, key, record, child);

    public void Insert(int index, ReadOnlySpan<byte> key, uint record, uint child = 0)
    {
        if (Count == records.Length)
        {
            Grow();
        }

        Array.Copy(keys, index * keyLength, keys, (index + 1) * keyLength, (Count - index) * keyLength);
        Array.Copy(records, index, records, index + 1, Count - index);
        if (!IsLeaf)
        {
            Array.Copy(children, index, children, index + 1, Count - index + 1);
            children[index] = child;
        }

        Set(index, key, record);
        Count++;
    }

    public void RemoveAt(int index)
    {
        Count--;
        Array.Copy(keys, (index + 1) * keyLength, keys, index * keyLength, (Count - index) * keyLength);
        Array.Copy(records, index + 1, records, index, Count - index);
        if (!IsLeaf)
        {
            Array.Copy(children, index + 1, children, index, Count - index + 1);
        }
    }

    /// <summary>
    /// Appends the entries of <paramref name="source"/> from <paramref name="start"/> on, with all their children.
    /// </summary>
    public void AddRange(IndexPage source, int start)
    {
        for (var i = start; i < source.Count; i++)
        {
            Add(source.Key(i), source.Record(i), IsLeaf ? 0 : source.Child(i));
        }

        if (!IsLeaf)
        {
            children[Count] = source.Child(source.Count);
        }
    }

    private void Grow()
    {
        var capacity = records.Length + (records.Length / 2) + 4;
        Array.Resize(ref keys, capacity * keyLength);
        Array.Resize(ref records, capacity);
        if (!IsLeaf)
        {
            Array.Resize(ref children, capacity + 1);
        }
    }
}
