using System.Text;
using VoRuntime.Data.Storage;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Indexes.Cdx;

/// <summary>A compound FoxPro index file: a directory tree that maps tag names to the headers of their trees.</summary>
internal sealed class CdxFile : IndexFile
{
    public const int PageSize = 512;
    public const int NameLength = 10;
    public const int MaxKeyLength = 240;

    private const int FreeListAt = 4;
    private const int VersionAt = 8;

    private const long FoxLockOffset = 0x7FFFFFFE;

    // Comix locking: each reader takes one byte of a pool, and a writer takes the gate and then the whole pool.
    private const long GateOffset = 0xFFFEFFFF;
    private const long PoolOffset = 0xFFFF0000;
    private const long PoolLength = 0x10000;
    private const int ReadsBetweenGates = 10;

    private readonly Encoding encoding;
    private readonly CdxTree directory;
    private readonly bool useFoxLock = RuntimeState.GetValue<bool>(Set.FoxLock);
    private readonly long readerOffset = PoolOffset + (Guid.NewGuid().GetHashCode() & (PoolLength - 1));
    private readonly byte[] state = new byte[12];
    private readonly byte[] link = new byte[4];
    private uint freeList;
    private uint reads;

    private CdxFile(DataFile file, Encoding encoding)
        : base(file, PageSize)
    {
        this.encoding = encoding;
        directory = new CdxTree(this, new OrderDefinition { KeyLength = NameLength }, 0);
    }

    public static CdxFile Open(string path, OpenMode mode, Encoding encoding) =>
        DataFile
            .Open(path, mode, Subcodes.ERDD_OPEN_ORDER)
            .HandTo(file =>
            {
                if (!CdxTagHeader.IsDirectory(file.ReadExactly(0, new byte[CdxTagHeader.Size], "the header")))
                {
                    throw file.Corrupt("its header is not that of a compound CDX index");
                }

                var index = new CdxFile(file, encoding);
                using var lease = index.Lock(forWriting: false);
                index.ReadHeader();
                index.ReadTags();
                return index;
            });

    public static CdxFile Create(string path, Encoding encoding) =>
        DataFile
            .Create(path, Subcodes.ERDD_CREATE_ORDER)
            .HandTo(file =>
            {
                var index = new CdxFile(file, encoding);
                index.Clear();
                return index;
            });

    /// <summary>Writes a new tag. It enters the directory only when it is complete.</summary>
    public void AddTag(CdxTree tree, KeyList entries)
    {
        using var lease = Lock(forWriting: true);
        tree.HeaderOffset = Extend(2);
        tree.Build(entries);
        File.Write(tree.HeaderOffset, CdxTagHeader.Describe(tree, encoding));
        tree.StoredRoot = tree.Root;
        var name = new byte[NameLength];
        HeaderText.Write(name, 0, NameLength, tree.Definition.Name, encoding);
        directory.Insert(name, tree.HeaderOffset);
        Trees.Add(tree);
        Flush();
    }

    /// <summary>Takes a tag out of the directory. Its pages stay in the file until the next reindex.</summary>
    public void RemoveTag(CdxTree tree)
    {
        using var lease = Lock(forWriting: true);
        if (directory.Scan(tree.HeaderOffset))
        {
            directory.RemoveCurrent();
        }

        Flush();
        Trees.Remove(tree);
    }

    public void WriteOptions(CdxTree tree)
    {
        using var lease = Lock(forWriting: true);
        File.Write(tree.HeaderOffset + CdxTagHeader.OptionsAt, [CdxTagHeader.Options(tree.Definition)]);
        if (tree.Definition.IsSurelyCustom)
        {
            File.Write(tree.HeaderOffset + CdxTagHeader.SurelyCustomAt, [1]);
        }
    }

    // All headers are written before any keys, so that an interrupted reindex loses no tag.
    public override void Clear()
    {
        Forget();
        ReuseFrom(0);
        freeList = 0;
        Extend(2);
        directory.Build(new KeyList());
        File.Write(0, CdxTagHeader.Describe(directory, encoding));
        var tags = Trees.Cast<CdxTree>().ToList();
        Trees.Clear();
        Flush();
        tags.ForEach(tree => AddTag(tree, new KeyList()));
        File.SetLength(Extend(0));
        Forget();
    }

    protected override void AcquireLock(bool forWriting)
    {
        if (useFoxLock)
        {
            File.Lock(FoxLockOffset, 1);
        }
        else if (forWriting || ++reads % ReadsBetweenGates == 0)
        {
            File.Lock(GateOffset, 1);
            try
            {
                File.Lock(forWriting ? PoolOffset : readerOffset, forWriting ? PoolLength : 1);
            }
            finally
            {
                File.Unlock(GateOffset, 1);
            }
        }
        else
        {
            File.Lock(readerOffset, 1);
        }
    }

    protected override void ReleaseLock(bool forWriting) =>
        File.Unlock(
            useFoxLock ? FoxLockOffset
                : forWriting ? PoolOffset
                : readerOffset,
            forWriting && !useFoxLock ? PoolLength : 1
        );

    protected override uint ReadVersion() =>
        ReadUInt32BigEndian(File.ReadExactly(0, state, "the header").AsSpan(VersionAt));

    protected override void ReadHeader()
    {
        Version = ReadVersion();
        directory.Root = ReadUInt32LittleEndian(state);
        freeList = ReadUInt32LittleEndian(state.AsSpan(FreeListAt));
        foreach (var tree in Trees.Cast<CdxTree>())
        {
            tree.Root = tree.StoredRoot = ReadUInt32LittleEndian(
                File.ReadExactly(tree.HeaderOffset, link, "the header of an order")
            );
        }
    }

    protected override void WriteHeader()
    {
        foreach (var tree in Trees.Cast<CdxTree>().Where(tree => tree.Root != tree.StoredRoot))
        {
            WriteUInt32LittleEndian(link, tree.Root);
            File.Write(tree.HeaderOffset, link);
            tree.StoredRoot = tree.Root;
        }

        WriteUInt32LittleEndian(state, directory.Root);
        WriteUInt32LittleEndian(state.AsSpan(FreeListAt), freeList);
        WriteUInt32BigEndian(state.AsSpan(VersionAt), ++Version);
        File.Write(0, state);
    }

    // Programs disagree on where a free page has its link. X# has it in the left sibling of a page with no keys;
    // a list that looks different is abandoned, which wastes its pages and harms nothing.
    protected override uint TakeFreePage()
    {
        var offset = freeList;
        freeList = 0;
        if (
            offset < CdxTagHeader.Size
            || offset % PageSize != 0
            || File.Read(offset, state, 8) < 8
            || (ReadUInt32LittleEndian(state) & ~CdxPageFormat.LeafFlag) != 0
        )
        {
            return 0;
        }

        freeList = ReadUInt32LittleEndian(state.AsSpan(4));
        return offset;
    }

    protected override void LinkFreePage(uint offset, byte[] content)
    {
        WriteUInt32LittleEndian(content.AsSpan(4), freeList);
        freeList = offset;
    }

    private void ReadTags()
    {
        var tags = new List<CdxTree>();
        for (var more = directory.MoveToEnd(1); more; more = directory.Move(1))
        {
            var name = HeaderText.Read(directory.Key.ToArray(), 0, NameLength, encoding);
            CheckOffset(directory.Record);
            var header = File.ReadExactly(directory.Record, new byte[CdxTagHeader.Size], $"the header of order {name}");
            var root = ReadUInt32LittleEndian(header);
            CheckOffset(root);
            tags.Add(
                new CdxTree(this, CdxTagHeader.Read(File, header, name, encoding), directory.Record)
                {
                    Root = root,
                    StoredRoot = root,
                }
            );
        }

        Trees.AddRange(tags.OrderBy(tree => tree.HeaderOffset));
    }
}
