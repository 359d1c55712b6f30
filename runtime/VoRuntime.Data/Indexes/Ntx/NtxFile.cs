using System.Text;
using VoRuntime.Data.Storage;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Indexes.Ntx;

/// <summary>A Clipper index file: a header page and one tree.</summary>
internal sealed class NtxFile : IndexFile
{
    public const int PageSize = 1024;
    public const int MaxExpressionLength = 256;

    private const int VersionAt = 2;
    private const int RootAt = 4;
    private const int FreeListAt = 8;
    private const int EntryLengthAt = 12;
    private const int KeyLengthAt = 14;
    private const int DecimalsAt = 16;
    private const int MaxEntriesAt = 18;
    private const int HalfPageAt = 20;
    private const int KeyExpressionAt = 22;
    private const int UniqueAt = 278;
    private const int DescendingAt = 280;
    private const int ConditionAt = 282;
    private const int NameAt = 538;
    private const int NameLength = 11;

    // High-performance locking: a gate byte, and a range in which each reader of another program takes one byte.
    private const long GateOffset = uint.MaxValue - 2051L;
    private const long ReadersOffset = uint.MaxValue - 3077L;
    private const long ReadersLength = 1025;

    private readonly byte[] state = new byte[EntryLengthAt];
    private readonly Signature signature;
    private readonly NtxTree tree;
    private uint freeList;

    private NtxFile(DataFile file, byte[] header, OrderDefinition definition)
        : base(file, PageSize)
    {
        signature = (Signature)ReadUInt16LittleEndian(header);
        tree = new NtxTree(this, definition, ReadUInt16LittleEndian(header.AsSpan(MaxEntriesAt)));
        Trees.Add(tree);
        Adopt(header);
    }

    [Flags]
    private enum Signature
    {
        Conditional = 0x01,
        Default = 0x06,
        Partial = 0x08,
        NewLock = 0x10,
        HighPerformanceLock = 0x20,
        Known = 0x3F,
    }

    public bool UsesHighPerformanceLocks => (signature & Signature.HighPerformanceLock) != 0;

    public long LockOffset => (signature & Signature.NewLock) != 0 ? uint.MaxValue : 1_000_000_000;

    public static NtxFile Open(string path, OpenMode mode, Encoding encoding) =>
        DataFile
            .Open(path, mode, Subcodes.ERDD_OPEN_ORDER)
            .HandTo(file =>
            {
                var header = file.ReadExactly(0, new byte[PageSize], "the header");
                var index = new NtxFile(file, header, ReadDefinition(file, header, encoding));
                using var lease = index.Lock(forWriting: false);
                index.CheckOffset(index.tree.Root);
                return index;
            });

    public static NtxFile Create(string path, OrderDefinition definition, Encoding encoding) =>
        DataFile
            .Create(path, Subcodes.ERDD_CREATE_ORDER)
            .HandTo(file =>
            {
                var header = DescribeHeader(definition, encoding);
                file.Write(0, header);
                var index = new NtxFile(file, header, definition);
                index.Clear();
                return index;
            });

    public override void Clear()
    {
        tree.Build(new KeyList());
        Flush();
        File.SetLength(2 * PageSize);
    }

    /// <summary>Gives up every page, for a new tree to overwrite them.</summary>
    public void Restart()
    {
        Forget();
        ReuseFrom(PageSize);
        freeList = 0;
    }

    protected override void AcquireLock(bool forWriting)
    {
        if (!UsesHighPerformanceLocks)
        {
            File.Lock(LockOffset, 1);
            return;
        }

        File.Lock(GateOffset, 1);
        try
        {
            File.Lock(ReadersOffset, ReadersLength);
        }
        finally
        {
            File.Unlock(GateOffset, 1);
        }
    }

    protected override void ReleaseLock(bool forWriting) =>
        File.Unlock(
            UsesHighPerformanceLocks ? ReadersOffset : LockOffset,
            UsesHighPerformanceLocks ? ReadersLength : 1
        );

    protected override uint ReadVersion() =>
        ReadUInt16LittleEndian(File.ReadExactly(0, state, "the header").AsSpan(VersionAt));

    protected override void ReadHeader() => Adopt(File.ReadExactly(0, state, "the header"));

    protected override void WriteHeader()
    {
        Version = (ushort)(Version + 1);
        WriteUInt16LittleEndian(state, (ushort)signature);
        WriteUInt16LittleEndian(state.AsSpan(VersionAt), (ushort)Version);
        WriteUInt32LittleEndian(state.AsSpan(RootAt), tree.Root);
        WriteUInt32LittleEndian(state.AsSpan(FreeListAt), freeList);
        File.Write(0, state);
    }

    // The link to the next free page stands in the child pointer of a page's first entry.
    protected override uint TakeFreePage()
    {
        var offset = freeList;
        if (offset != 0)
        {
            CheckOffset(offset);
            var content = File.ReadExactly(offset, new byte[PageSize], "a free page");
            var entry = ReadUInt16LittleEndian(content.AsSpan(2));
            freeList = entry <= PageSize - 4 ? ReadUInt32LittleEndian(content.AsSpan(entry)) : 0;
        }

        return offset;
    }

    protected override void LinkFreePage(uint offset, byte[] content)
    {
        var link = new IndexPage(tree, offset, isLeaf: false, capacity: 0);
        link.Child(0) = freeList;
        tree.Encode(link, content);
        freeList = offset;
    }

    private static OrderDefinition ReadDefinition(DataFile file, byte[] header, Encoding encoding)
    {
        int Word(int offset) => ReadUInt16LittleEndian(header.AsSpan(offset));

        var flags = (Signature)Word(0);
        if ((flags & ~Signature.Known) != 0 || ((int)flags & 2) == 0)
        {
            throw file.Corrupt($"its signature 0x{Word(0):X4} is not that of an NTX index");
        }

        var (keyLength, maxEntries) = (Word(KeyLengthAt), Word(MaxEntriesAt));
        if (
            keyLength is 0 or > KeyCollation.MaxKeyLength
            || Word(EntryLengthAt) != keyLength + 8
            || Word(DecimalsAt) >= keyLength
            || maxEntries < 2
            || 4 + (maxEntries * (keyLength + 10)) + 4 > PageSize
        )
        {
            throw file.Corrupt($"its header gives impossible sizes ({maxEntries} keys of {keyLength} bytes to a page)");
        }

        var name = HeaderText.Read(header, NameAt, NameLength, encoding);
        return new OrderDefinition
        {
            Name = (name.Length > 0 ? name : Path.GetFileNameWithoutExtension(file.Path)).ToUpperInvariant(),
            KeyExpression = HeaderText.Read(header, KeyExpressionAt, MaxExpressionLength, encoding),
            Condition = HeaderText.Read(header, ConditionAt, MaxExpressionLength, encoding),
            KeyLength = keyLength,
            KeyDecimals = Word(DecimalsAt),
            Unique = header[UniqueAt] != 0,
            Descending = header[DescendingAt] != 0,
            Partial = (flags & Signature.Partial) != 0,
        };
    }

    private static byte[] DescribeHeader(OrderDefinition definition, Encoding encoding)
    {
        var header = new byte[PageSize];
        void Word(int offset, int value) => WriteUInt16LittleEndian(header.AsSpan(offset), (ushort)value);

        var halfPage = (((PageSize - 4) / (definition.KeyLength + 10)) - 1) / 2;
        var flags =
            Signature.Default
            | (
                definition.Condition.Length > 0 || definition.Descending || definition.Partial
                    ? Signature.Conditional
                    : 0
            )
            | (definition.Partial ? Signature.Partial : 0)
            | (RuntimeState.NewIndexLock ? Signature.NewLock : 0)
            | (RuntimeState.HPLocking ? Signature.HighPerformanceLock : 0);
        Word(0, (int)flags);
        Word(EntryLengthAt, definition.KeyLength + 8);
        Word(KeyLengthAt, definition.KeyLength);
        Word(DecimalsAt, definition.KeyDecimals);
        Word(MaxEntriesAt, 2 * halfPage);
        Word(HalfPageAt, halfPage);
        Word(UniqueAt, definition.Unique ? 1 : 0);
        Word(DescendingAt, definition.Descending ? 1 : 0);
        HeaderText.Write(header, KeyExpressionAt, MaxExpressionLength, definition.KeyExpression, encoding);
        HeaderText.Write(header, ConditionAt, MaxExpressionLength, definition.Condition, encoding);
        HeaderText.Write(header, NameAt, NameLength, definition.Name.ToUpperInvariant(), encoding);
        return header;
    }

    private void Adopt(byte[] header)
    {
        Version = ReadUInt16LittleEndian(header.AsSpan(VersionAt));
        tree.Root = ReadUInt32LittleEndian(header.AsSpan(RootAt));
        freeList = ReadUInt32LittleEndian(header.AsSpan(FreeListAt));
    }
}
