using VoRuntime.Data.Storage;

namespace VoRuntime.Data.Indexes;

/// <summary>An index file (an order bag): its trees, a bounded cache of their pages, and its lock.</summary>
/// <remarks>
/// An exclusive file keeps changed pages until it is committed or the cache fills. A shared file writes them before
/// each lock is released and counts its version up, which tells other programs to drop their caches.
/// </remarks>
internal abstract class IndexFile(DataFile file, int pageSize) : IDisposable
{
    private const int CacheBytes = 16 * 1024 * 1024;

    private readonly Dictionary<uint, IndexPage> cache = [];
    private readonly List<IndexPage> dirtyPages = [];
    private readonly byte[] pageBuffer = new byte[pageSize];
    private long cachedBytes;
    private long end = file.Length;
    private int lockDepth;
    private bool lockedForWriting;
    private bool changed;

    public DataFile File { get; } = file;

    /// <summary>The trees, in the order in which they were made.</summary>
    public List<IndexTree> Trees { get; } = [];

    /// <summary>Counts changes, so that a cursor can tell when its pages are out of date.</summary>
    public int Generation { get; private set; }

    /// <summary>The version in the header when this file was last locked.</summary>
    protected uint Version { get; set; }

    /// <summary>Locks a shared file and catches up with other programs, until the result is disposed.</summary>
    public Lease Lock(bool forWriting)
    {
        if (!File.Mode.Shared)
        {
            return default;
        }

        if (lockDepth == 0)
        {
            AcquireLock(forWriting);
            lockedForWriting = forWriting;
            try
            {
                if (IsOutOfDate())
                {
                    Forget();
                    ReadHeader();
                }
            }
            catch
            {
                ReleaseLock(forWriting);
                throw;
            }
        }

        lockDepth++;
        return new Lease(this);
    }

    /// <summary>Whether another program has changed the file since it was last locked.</summary>
    public bool IsOutOfDate() => File.Mode.Shared && ReadVersion() != Version;

    public IndexPage Load(IndexTree tree, uint offset)
    {
        if (!cache.TryGetValue(offset, out var page))
        {
            CheckOffset(offset);
            page = tree.Decode(offset, File.ReadExactly(offset, pageBuffer, "a page"));
            Remember(page);
        }

        return page.Tree == tree ? page : throw File.Corrupt($"the page at offset {offset} belongs to two orders");
    }

    public void CheckOffset(uint offset)
    {
        if (offset < 1024 || offset % pageSize != 0)
        {
            throw File.Corrupt($"a page link has the impossible offset {offset}");
        }

        if (offset + (long)pageSize > end && offset + (long)pageSize > File.Length)
        {
            throw File.Corrupt($"it is truncated: the page at offset {offset} lies past the end of the file");
        }
    }

    /// <summary>An upper bound on the length of any chain of pages.</summary>
    public long PageCount => end / pageSize;

    public void MarkDirty(IndexPage page)
    {
        MarkChanged();
        if (!page.IsDirty)
        {
            page.IsDirty = true;
            dirtyPages.Add(page);
            Remember(page);
        }
    }

    /// <summary>Takes a page from the file's free list, or else from its end.</summary>
    public uint Allocate()
    {
        MarkChanged();
        return TakeFreePage() is > 0 and var offset ? offset : Extend(1);
    }

    public uint Extend(int pages)
    {
        var offset = (end + pageSize - 1) / pageSize * pageSize;
        if (offset + (pages * pageSize) > int.MaxValue)
        {
            throw DataErrors.InFile(
                Gencode.EG_LIMIT,
                Subcodes.ERDD_WRITE,
                File.Path,
                "an index file cannot grow past 2 GB"
            );
        }

        end = offset + (pages * pageSize);
        return (uint)offset;
    }

    public void Free(IndexPage page)
    {
        MarkChanged();
        page.IsDirty = false;
        cache.Remove(page.Offset);
        Array.Clear(pageBuffer, 0, pageSize);
        LinkFreePage(page.Offset, pageBuffer);
        File.Write(page.Offset, pageBuffer);
    }

    /// <summary>Writes a page that bypasses the cache.</summary>
    public void Write(IndexPage page)
    {
        Array.Clear(pageBuffer, 0, pageSize);
        page.Tree.Encode(page, pageBuffer);
        File.Write(page.Offset, pageBuffer);
    }

    /// <summary>Keeps the cache within bounds. Must not be called while a change to a tree is under way.</summary>
    public void Trim()
    {
        if (cachedBytes <= CacheBytes)
        {
            return;
        }

        Flush();
        var branches = cache.Values.Where(page => !page.IsLeaf).ToList();
        cache.Clear();
        cachedBytes = 0;
        foreach (var page in branches.TakeWhile(_ => cachedBytes < CacheBytes / 2))
        {
            Remember(page);
        }
    }

    /// <summary>
    /// Writes changed pages, the newest first and the header last, so that no link points past the end.
    /// </summary>
    public void Flush()
    {
        if (!changed)
        {
            return;
        }

        dirtyPages.Sort((a, b) => b.Offset.CompareTo(a.Offset));
        foreach (var page in dirtyPages)
        {
            if (page.IsDirty)
            {
                Write(page);
                page.IsDirty = false;
            }
        }

        dirtyPages.Clear();
        WriteHeader();
        changed = false;
    }

    public void MarkChanged()
    {
        changed = true;
        Generation++;
    }

    /// <summary>Discards every page and leaves the trees empty, ready to be built again.</summary>
    public abstract void Clear();

    public void Dispose()
    {
        using (File)
        {
            Flush();
        }
    }

    /// <summary>Drops all that is cached, written or not.</summary>
    protected void Forget()
    {
        cache.Clear();
        dirtyPages.Clear();
        cachedBytes = 0;
        changed = false;
        end = File.Length;
        Generation++;
    }

    /// <summary>Makes the next pages start at <paramref name="offset"/>.</summary>
    protected void ReuseFrom(long offset) => end = offset;

    protected abstract void AcquireLock(bool forWriting);

    protected abstract void ReleaseLock(bool forWriting);

    protected abstract uint ReadVersion();

    /// <summary>Reads the version, the free list and the roots.</summary>
    protected abstract void ReadHeader();

    /// <summary>Writes the free list, the roots and the next version.</summary>
    protected abstract void WriteHeader();

    /// <summary>Unlinks the first free page; 0 if there is none.</summary>
    protected abstract uint TakeFreePage();

    /// <summary>Puts a page at the head of the free list, and fills <paramref name="content"/> with its link.</summary>
    protected abstract void LinkFreePage(uint offset, byte[] content);

    private void Remember(IndexPage page)
    {
        var before = cache.Count;
        cache[page.Offset] = page;
        cachedBytes += cache.Count > before ? page.Footprint : 0;
    }

    private void Unlock()
    {
        if (--lockDepth == 0)
        {
            try
            {
                Flush();
            }
            finally
            {
                ReleaseLock(lockedForWriting);
            }
        }
    }

    /// <summary>A held lock.</summary>
    internal readonly struct Lease(IndexFile? owner) : IDisposable
    {
        public void Dispose() => owner?.Unlock();
    }
}
