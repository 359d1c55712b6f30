using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Indexes.Ntx;

/// <summary>The tree of an NTX file: a classic B-tree, whose inner pages hold entries too.</summary>
/// <remarks>A page is a count, a table of offsets, and entries of a left child, a record number and a key.</remarks>
internal sealed partial class NtxTree(NtxFile owner, OrderDefinition definition, int maxEntries)
    : IndexTree(owner, definition)
{
    private int movesSinceTrim;

    public override bool StoresDescending { get; } = definition.Descending;

    public override bool SortsByRecord => false;

    private int FirstEntryAt => 2 * (maxEntries + 2);

    public override bool MoveToEnd(int direction)
    {
        DescendToEnd(EnterRoot(), direction);
        return Settle(direction);
    }

    public override bool Move(int direction)
    {
        if (++movesSinceTrim % 64 == 0)
        {
            Owner.Trim();
        }

        // Slots then names the gap on that side of the entry, and the subtree in the gap comes next.
        Slots[Depth] += direction > 0 ? 1 : 0;
        if (!Pages[Depth].IsLeaf)
        {
            DescendToEnd(Enter(Pages[Depth].Child(Slots[Depth])), direction);
        }

        return Settle(direction);
    }

    public override bool Seek(KeyProbe probe)
    {
        DescendTo(probe);
        return Settle(1);
    }

    public override IndexPage Decode(uint offset, byte[] content)
    {
        int count = ReadUInt16LittleEndian(content);
        if (count > maxEntries)
        {
            throw Corrupt(offset, $"claims {count} keys, but has room for {maxEntries}");
        }

        var isLeaf = ReadUInt32LittleEndian(Entry(offset, content, 0, 4)) == 0;
        var page = new IndexPage(this, offset, isLeaf, count + 1) { Count = count };
        for (var i = 0; i < count; i++)
        {
            var entry = Entry(offset, content, i, KeyLength + 8);
            page.Set(i, entry.Slice(8), ReadUInt32LittleEndian(entry.Slice(4)));
        }

        for (var i = 0; i <= count; i++)
        {
            var child = ReadUInt32LittleEndian(Entry(offset, content, i, 4));
            if (!isLeaf)
            {
                page.Child(i) = child;
            }
            else if (child != 0 && i < count)
            {
                throw Corrupt(offset, "lacks its first child");
            }
        }

        return page;
    }

    public override void Encode(IndexPage page, byte[] content)
    {
        WriteUInt16LittleEndian(content, (ushort)page.Count);
        for (var i = 0; i <= maxEntries; i++)
        {
            var start = FirstEntryAt + (i * (KeyLength + 8));
            WriteUInt16LittleEndian(content.AsSpan(2 + (2 * i)), (ushort)start);
            if (i <= page.Count && !page.IsLeaf)
            {
                WriteUInt32LittleEndian(content.AsSpan(start), page.Child(i));
            }

            if (i < page.Count)
            {
                WriteUInt32LittleEndian(content.AsSpan(start + 4), page.Record(i));
                page.Key(i).CopyTo(content.AsSpan(start + 8));
            }
        }
    }

    private ReadOnlySpan<byte> Entry(uint offset, byte[] content, int index, int length)
    {
        int start = ReadUInt16LittleEndian(content.AsSpan(2 + (2 * index)));
        return start >= FirstEntryAt && start + length <= content.Length
            ? content.AsSpan(start, length)
            : throw Corrupt(offset, "has a key outside the page");
    }

    private void DescendTo(KeyProbe probe)
    {
        for (var page = EnterRoot(); ; page = Enter(page.Child(Slots[Depth])))
        {
            Slots[Depth] = LowerBound(page, probe);
            if (page.IsLeaf)
            {
                return;
            }
        }
    }

    private void DescendToEnd(IndexPage page, int direction)
    {
        for (; ; page = Enter(page.Child(Slots[Depth])))
        {
            Slots[Depth] = direction > 0 ? 0 : page.Count;
            if (page.IsLeaf)
            {
                return;
            }
        }
    }

    // Goes from a gap between entries to the nearest entry in a direction, which may be in an ancestor.
    private bool Settle(int direction)
    {
        while (Slots[Depth] == (direction > 0 ? Pages[Depth].Count : 0))
        {
            if (Depth == 0)
            {
                return false;
            }

            Depth--;
        }

        Slots[Depth] -= direction > 0 ? 0 : 1;
        return true;
    }
}
