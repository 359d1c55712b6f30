namespace VoRuntime.Data.Indexes.Ntx;

// Every page but the root stays at least half full: other programs rely on it when they remove keys.
internal sealed partial class NtxTree
{
    public override void Insert(ReadOnlySpan<byte> key, uint record)
    {
        DescendTo(KeyProbe.After(key));
        Pages[Depth].Insert(Slots[Depth], key, record);
        Owner.MarkDirty(Pages[Depth]);
        for (var level = Depth; level >= 0 && Pages[level].Count > maxEntries; level--)
        {
            var page = Pages[level];
            var right = new IndexPage(this, Owner.Allocate(), page.IsLeaf, maxEntries);
            if (level > 0)
            {
                Divide(page, right, Pages[level - 1], Slots[level - 1]);
            }
            else
            {
                var root = new IndexPage(this, Owner.Allocate(), isLeaf: false, maxEntries);
                Root = root.Offset;
                Divide(page, right, root, 0);
            }
        }
    }

    public override void RemoveCurrent()
    {
        var (page, slot) = (Pages[Depth], Slots[Depth]);
        if (!page.IsLeaf)
        {
            // The entry before it, which is in a leaf, takes its place.
            DescendToEnd(Enter(page.Child(slot)), -1);
            if (--Slots[Depth] < 0)
            {
                throw Corrupt(Pages[Depth].Offset, "is empty");
            }

            page.Set(slot, Key, Record);
            Owner.MarkDirty(page);
        }

        Pages[Depth].RemoveAt(Slots[Depth]);
        Owner.MarkDirty(Pages[Depth]);
        for (var level = Depth; level > 0 && Pages[level].Count < maxEntries / 2 && Pages[level - 1].Count > 0; level--)
        {
            Refill(level);
        }

        if (Pages[0] is { Count: 0, IsLeaf: false } root)
        {
            Root = root.Child(0);
            Owner.Free(root);
        }
    }

    public override void Build(KeyList entries)
    {
        ((NtxFile)Owner).Restart();
        List<int>? separators = null;
        List<uint>? children = null;
        do
        {
            (separators, children) = BuildLevel(entries, separators, children);
        } while (children.Count > 1);

        Root = children[0];
        Owner.MarkChanged();
    }

    // Spreads entries evenly over pages. The entry between two pages goes up to the next level.
    private (List<int> Separators, List<uint> Pages) BuildLevel(
        KeyList entries,
        List<int>? members,
        List<uint>? children
    )
    {
        var count = members?.Count ?? entries.Count;
        var pageCount = (count + 1 + maxEntries) / (maxEntries + 1);
        var staying = count - (pageCount - 1);
        var (separators, pages) = (new List<int>(pageCount), new List<uint>(pageCount));
        var page = new IndexPage(this, 0, children is null, maxEntries);
        for (int number = 0, next = 0; number < pageCount; number++, next++)
        {
            page.Count = (staying / pageCount) + (number < staying % pageCount ? 1 : 0);
            for (var i = 0; children is not null && i <= page.Count; i++)
            {
                page.Child(i) = children[next + i];
            }

            for (var i = 0; i < page.Count; i++, next++)
            {
                var member = members?[next] ?? next;
                page.Set(i, entries.Key(member), entries.Record(member));
            }

            page.Offset = Owner.Extend(1);
            Owner.Write(page);
            pages.Add(page.Offset);
            if (next < count)
            {
                separators.Add(members?[next] ?? next);
            }
        }

        return (separators, pages);
    }

    // Moves the upper half of a page into an empty one, and the middle entry into their parent.
    private void Divide(IndexPage left, IndexPage right, IndexPage parent, int slot)
    {
        var middle = left.Count / 2;
        right.AddRange(left, middle + 1);
        parent.Insert(slot, left.Key(middle), left.Record(middle), left.Offset);
        parent.Child(slot + 1) = right.Offset;
        left.Count = middle;
        Owner.MarkDirty(left);
        Owner.MarkDirty(right);
        Owner.MarkDirty(parent);
    }

    // Joins a page that is less than half full with a neighbour, and divides them again if that is too much.
    private void Refill(int level)
    {
        var parent = Pages[level - 1];
        var isLast = Slots[level - 1] == parent.Count;
        var slot = Slots[level - 1] - (isLast ? 1 : 0);
        var left = isLast ? Load(parent.Child(slot)) : Pages[level];
        var right = isLast ? Pages[level] : Load(parent.Child(slot + 1));
        if (left.IsLeaf != right.IsLeaf || left.Offset == right.Offset)
        {
            throw Corrupt(parent.Offset, "has children that do not belong together");
        }

        left.Add(parent.Key(slot), parent.Record(slot), left.IsLeaf ? 0 : left.Child(left.Count));
        left.AddRange(right, 0);
        parent.RemoveAt(slot);
        parent.Child(slot) = left.Offset;
        if (left.Count > maxEntries)
        {
            right.Count = 0;
            Divide(left, right, parent, slot);
            return;
        }

        Owner.MarkDirty(left);
        Owner.MarkDirty(parent);
        Owner.Free(right);
    }
}
