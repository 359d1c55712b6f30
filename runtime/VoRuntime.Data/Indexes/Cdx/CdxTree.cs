namespace VoRuntime.Data.Indexes.Cdx;

/// <summary>
/// One tag of a CDX file, or its directory of tags: a B+ tree whose pages are chained at every level.
/// </summary>
internal sealed partial class CdxTree(CdxFile owner, OrderDefinition definition, uint headerOffset)
    : IndexTree(owner, definition)
{
    // Leaves passed since the path was last followed from the root: positive to the right.
    private long drift;

    public uint HeaderOffset { get; set; } = headerOffset;

    /// <summary>The root that the header on disk names.</summary>
    public uint StoredRoot { get; set; }

    public override bool StoresDescending => false;

    public override bool SortsByRecord => true;

    private byte Padding => HasTextKeys ? (byte)' ' : (byte)0;

    public override bool MoveToEnd(int direction)
    {
        drift = 0;
        for (var page = EnterRoot(); ; page = Enter(page.Child(Slots[Depth])))
        {
            Slots[Depth] = direction > 0 ? 0 : page.Count - 1;
            if (page.IsLeaf)
            {
                return (direction > 0 ? page.Left : page.Right) == IndexPage.NoSibling
                    ? Settle(direction)
                    : throw Corrupt(page.Offset, "should end its chain, but has a further neighbour");
            }
        }
    }

    public override bool Move(int direction)
    {
        Slots[Depth] += direction;
        return Settle(direction);
    }

    public override bool Seek(KeyProbe probe)
    {
        DescendTo(probe);
        while (Slots[Depth] == Pages[Depth].Count)
        {
            if (!EnterNeighbour(1))
            {
                return false;
            }

            Slots[Depth] = LowerBound(Pages[Depth], probe);
        }

        return true;
    }

    public override IndexPage Decode(uint offset, byte[] content) =>
        CdxPageFormat.Decode(this, offset, content, Padding) ?? throw Corrupt(offset, "is not a valid index page");

    public override void Encode(IndexPage page, byte[] content) => CdxPageFormat.Encode(page, content, Padding);

    private void DescendTo(KeyProbe probe)
    {
        drift = 0;
        var page = EnterRoot();
        while (!page.IsLeaf)
        {
            Slots[Depth] = Math.Min(LowerBound(page, probe), page.Count - 1);
            page = Enter(page.Child(Slots[Depth]));
        }

        Slots[Depth] = LowerBound(page, probe);
    }

    private bool Settle(int direction)
    {
        while ((uint)Slots[Depth] >= (uint)Pages[Depth].Count)
        {
            if (!EnterNeighbour(direction))
            {
                return false;
            }

            Slots[Depth] = direction > 0 ? 0 : Pages[Depth].Count - 1;
        }

        return true;
    }

    private bool EnterNeighbour(int direction)
    {
        var page = Pages[Depth];
        var offset = direction > 0 ? page.Right : page.Left;
        if (offset == IndexPage.NoSibling)
        {
            return false;
        }

        Owner.Trim();
        var neighbour = Load(offset);
        drift += direction;
        if (
            !neighbour.IsLeaf
            || (direction > 0 ? neighbour.Left : neighbour.Right) != page.Offset
            || Math.Abs(drift) > Owner.PageCount
        )
        {
            throw Corrupt(page.Offset, "has a broken link to its neighbour");
        }

        Pages[Depth] = neighbour;
        return true;
    }
}
