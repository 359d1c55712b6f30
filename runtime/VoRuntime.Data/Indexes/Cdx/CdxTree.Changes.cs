namespace VoRuntime.Data.Indexes.Cdx;

// Full pages are split and empty pages are freed; as in FoxPro, pages are never merged.
internal sealed partial class CdxTree
{
    public override void Insert(ReadOnlySpan<byte> key, uint record)
    {
        DescendTo(new KeyProbe(key, record));
        var leaf = Pages[Depth];
        var appending = Slots[Depth] == leaf.Count && leaf.Right == IndexPage.NoSibling;
        leaf.Insert(Slots[Depth], key, record);
        Propagate(Depth, appending);
    }

    public override void RemoveCurrent()
    {
        RestorePath();
        var level = Depth;
        Pages[level].RemoveAt(Slots[level]);
        for (; level > 0 && Pages[level].Count == 0; level--)
        {
            Unchain(Pages[level]);
            Pages[level - 1].RemoveAt(Slots[level - 1]);
        }

        if (Pages[level] is { Count: 0, IsLeaf: false } root)
        {
            root.IsDirty = false;
            Owner.MarkDirty(new IndexPage(this, Root, isLeaf: true, capacity: 0));
            return;
        }

        Propagate(level, appending: false);
    }

    public override void Build(KeyList entries)
    {
        var level = BuildLeaves(entries);
        while (level.Count > 1)
        {
            level = BuildBranches(entries, level);
        }

        Owner.MarkChanged();
    }

    // Brings the ancestors of a changed page up to date, splitting pages that no longer fit.
    private void Propagate(int level, bool appending)
    {
        for (; ; level--)
        {
            var page = Pages[level];
            Owner.MarkDirty(page);
            var fits = CdxPageFormat.Fits(page, page.Count, Padding);
            if (level == 0)
            {
                if (fits)
                {
                    return;
                }

                var root = new IndexPage(this, Owner.Allocate(), isLeaf: false, capacity: 4);
                root.Add(page.Key(0), page.Record(0), page.Offset);
                Root = root.Offset;
                (Pages[0], Slots[0], level) = (root, 0, 1);
            }

            var (parent, slot) = (Pages[level - 1], Slots[level - 1]);
            if (
                fits
                && parent.Record(slot) == page.Record(page.Count - 1)
                && parent.Key(slot).SequenceEqual(page.Key(page.Count - 1))
            )
            {
                return;
            }

            for (; !fits; fits = CdxPageFormat.Fits(page, page.Count, Padding))
            {
                var right = Split(page, appending);
                parent.Insert(slot++, page.Key(page.Count - 1), page.Record(page.Count - 1), page.Offset);
                page = right;
            }

            parent.Set(slot, page.Key(page.Count - 1), page.Record(page.Count - 1));
            parent.Child(slot) = page.Offset;
        }
    }

    // Rising keys leave full pages behind them; other insertions leave room on both sides.
    private IndexPage Split(IndexPage page, bool appending)
    {
        var keep = appending ? page.Count - 1 : (page.Count + 1) / 2;
        while (!CdxPageFormat.Fits(page, keep, Padding))
        {
            keep--;
        }

        var right = new IndexPage(this, Owner.Allocate(), page.IsLeaf, page.Count)
        {
            Left = page.Offset,
            Right = page.Right,
        };
        right.AddRange(page, keep);
        page.Count = keep;
        page.Right = right.Offset;
        if (right.Right != IndexPage.NoSibling)
        {
            var next = Load(right.Right);
            next.Left = right.Offset;
            SaveLinks(next);
        }

        Owner.MarkDirty(right);
        return right;
    }

    private void Unchain(IndexPage page)
    {
        if (page.Left != IndexPage.NoSibling)
        {
            var left = Load(page.Left);
            left.Right = page.Right;
            SaveLinks(left);
        }

        if (page.Right != IndexPage.NoSibling)
        {
            var right = Load(page.Right);
            right.Left = page.Left;
            SaveLinks(right);
        }

        Owner.Free(page);
    }

    // FoxPro packs leaves more tightly, so one of its leaves may not fit a page if it is encoded again.
    private void SaveLinks(IndexPage page)
    {
        if (CdxPageFormat.Fits(page, page.Count, Padding))
        {
            Owner.MarkDirty(page);
        }
        else
        {
            CdxPageFormat.WriteLinks(page, Owner.File);
        }
    }

    // The cursor moves along the chain of leaves and leaves its ancestors behind; this moves them as far.
    private void RestorePath()
    {
        var leaf = Depth;
        for (var direction = Math.Sign(drift); drift != 0; drift -= direction)
        {
            var level = leaf - 1;
            while (level >= 0 && (uint)(Slots[level] += direction) >= (uint)Pages[level].Count)
            {
                level--;
            }

            for (; level >= 0 && level < leaf - 1; level++)
            {
                Pages[level + 1] = Load(Pages[level].Child(Slots[level]));
                Slots[level + 1] = direction > 0 ? 0 : Pages[level + 1].Count - 1;
                if (Pages[level + 1].IsLeaf)
                {
                    throw Corrupt(Pages[level + 1].Offset, "is a leaf among branches");
                }
            }

            if (level < 0)
            {
                throw Corrupt(Pages[leaf].Offset, "has no parent");
            }
        }

        if (leaf > 0 && Pages[leaf - 1].Child(Slots[leaf - 1]) != Pages[leaf].Offset)
        {
            throw Corrupt(Pages[leaf].Offset, "has no parent");
        }
    }

    private List<(uint Offset, int LastEntry)> BuildLeaves(KeyList entries)
    {
        var level = new List<(uint, int)>();
        var page = new IndexPage(this, Owner.Extend(1), isLeaf: true, capacity: 64);
        var (keyBytes, highest) = (0, 0u);
        for (var i = 0; i < entries.Count; i++)
        {
            var key = entries.Key(i);
            var (start, end) = CdxPageFormat.StoredPart(
                page.Count > 0 ? page.Key(page.Count - 1) : default,
                key,
                Padding
            );
            keyBytes += end - start;
            highest = Math.Max(highest, entries.Record(i));
            if (keyBytes + ((page.Count + 1) * CdxPageFormat.FieldBytes(KeyLength, highest)) > CdxPageFormat.LeafSpace)
            {
                Emit(page, level, i - 1, isLast: false);
                (keyBytes, highest) = (end, entries.Record(i));
            }

            page.Add(key, entries.Record(i));
        }

        Emit(page, level, entries.Count - 1, isLast: true);
        return level;
    }

    private List<(uint Offset, int LastEntry)> BuildBranches(
        KeyList entries,
        List<(uint Offset, int LastEntry)> children
    )
    {
        var level = new List<(uint, int)>();
        var capacity = CdxPageFormat.BranchCapacity(KeyLength);
        var page = new IndexPage(this, Owner.Extend(1), isLeaf: false, capacity);
        for (var i = 0; i < children.Count; i++)
        {
            var (offset, last) = children[i];
            page.Add(entries.Key(last), entries.Record(last), offset);
            if (page.Count == capacity || i == children.Count - 1)
            {
                Emit(page, level, last, isLast: i == children.Count - 1);
            }
        }

        return level;
    }

    // Writes a finished page, and turns it into its empty right neighbour.
    private void Emit(IndexPage page, List<(uint, int)> level, int lastEntry, bool isLast)
    {
        page.Right = isLast ? IndexPage.NoSibling : Owner.Extend(1);
        Root = isLast && level.Count == 0 ? page.Offset : 0;
        Owner.Write(page);
        level.Add((page.Offset, lastEntry));
        (page.Left, page.Offset, page.Count) = (page.Offset, page.Right, 0);
    }
}
