using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Memos;

/// <summary>A FoxPro memo file with VO's FlexFile additions: each value starts with its type and its length.</summary>
internal sealed class FptFile : MemoFile
{
    private const int FoxHeaderSize = 512;
    private const int HeaderSize = 1024;
    private const int BlockSizeAt = 6;
    private const int RootAt = 536;
    private const int SmallBlockSizeAt = 540;
    private const int SmallestFoxBlock = 32;
    private const int PrefixSize = 8;

    private readonly TextCodec text;
    private readonly byte[] prefix = new byte[PrefixSize];
    private readonly byte[] blockNumber = new byte[4];
    private bool isRootLocked;

    private FptFile(DataFile file, TextCodec text, int blockSize, bool isFlex)
        : base(file)
    {
        this.text = text;
        BlockSize = blockSize;
        HasRoot = isFlex;
    }

    public override int BlockSize { get; }

    /// <summary>Whether the header has FlexFile's additions, and so a place for <see cref="Root"/>.</summary>
    public bool HasRoot { get; private set; }

    /// <summary>The block of the one value that belongs to the file itself; 0 if there is none.</summary>
    public uint Root
    {
        get => HasRoot ? ReadUInt32LittleEndian(File.ReadExactly(RootAt, blockNumber, "the header")) : 0;
        set
        {
            WriteUInt32LittleEndian(blockNumber, value);
            File.Write(RootAt, blockNumber);
        }
    }

    protected override long LockOffset => 0;

    private static ReadOnlySpan<byte> FlexSignature => "FlexFile3"u8;

    public static FptFile Open(DataFile file, TextCodec text)
    {
        var header = new byte[RootAt];

        // Windows forbids reading a locked byte, and the first one is a lock, as are those of the root.
        var length = 1 + file.Read(1, header, RootAt - 1);
        Array.Copy(header, 0, header, 1, RootAt - 1);
        if (length < FoxHeaderSize)
        {
            throw file.Corrupt("it is truncated: its header is not complete");
        }

        int blockSize = ReadUInt16BigEndian(header.AsSpan(BlockSizeAt));
        var isFlex = header.AsSpan(FoxHeaderSize).StartsWith(FlexSignature);
        if (blockSize == 0 && isFlex)
        {
            blockSize = ReadUInt16LittleEndian(file.ReadExactly(SmallBlockSizeAt, new byte[2], "the header"));
        }

        return blockSize > 0
            ? new FptFile(file, text, blockSize, isFlex)
            : throw file.Corrupt("its header gives no block size");
    }

    public static FptFile Create(DataFile file, TextCodec text, int blockSize)
    {
        var memo = new FptFile(file, text, Math.Max(1, blockSize), isFlex: true);
        memo.Clear();
        return memo;
    }

    public override Usual Read(uint block)
    {
        var bytes = ReadBytes(block);
        try
        {
            return FlexValues.Decode(ReadInt32BigEndian(prefix), bytes, text);
        }
        catch (Exception e) when (e is InvalidDataException or EndOfStreamException or ArgumentException)
        {
            throw File.Corrupt($"the memo at block {block} cannot be read: {e.Message}");
        }
    }

    public override byte[] ReadBytes(uint block) =>
        File.ReadExactly(
            ((long)block * BlockSize) + PrefixSize,
            new byte[StoredLength(block) - PrefixSize],
            $"the memo of block {block}"
        );

    public override byte[]? Pack(Usual value)
    {
        if (FlexValues.Encode(value, text) is not var (type, content))
        {
            return null;
        }

        var packed = new byte[PrefixSize + content.Length];
        WriteInt32BigEndian(packed, type);
        WriteInt32BigEndian(packed.AsSpan(4), content.Length);
        content.CopyTo(packed, PrefixSize);
        return packed;
    }

    public override void Clear()
    {
        var header = new byte[BlocksFor(HeaderSize) * BlockSize];
        WriteUInt32BigEndian(header, BlocksFor(HeaderSize));
        WriteUInt16BigEndian(header.AsSpan(BlockSizeAt), (ushort)(BlockSize < SmallestFoxBlock ? 0 : BlockSize));
        FlexSignature.CopyTo(header.AsSpan(FoxHeaderSize));
        (header[FoxHeaderSize + FlexSignature.Length], header[FoxHeaderSize + FlexSignature.Length + 1]) = (2, 8);
        WriteUInt16LittleEndian(
            header.AsSpan(SmallBlockSizeAt),
            (ushort)(BlockSize < SmallestFoxBlock ? BlockSize : 0)
        );
        File.Write(0, header);
        File.SetLength(header.Length);
        HasRoot = true;
    }

    public void LockRoot()
    {
        if (File.Mode.Shared && HasRoot && !isRootLocked)
        {
            File.Lock(RootAt, sizeof(uint));
            isRootLocked = true;
        }
    }

    public void UnlockRoot()
    {
        if (isRootLocked)
        {
            File.Unlock(RootAt, sizeof(uint));
            isRootLocked = false;
        }
    }

    protected override long StoredLength(uint block)
    {
        var position = (long)block * BlockSize;
        if (position < FoxHeaderSize)
        {
            throw File.Corrupt($"a record points at block {block}, which is part of the header");
        }

        var length = ReadUInt32BigEndian(File.ReadExactly(position, prefix, $"block {block}").AsSpan(4));
        return length <= int.MaxValue - HeaderSize && position + PrefixSize + length <= File.Length
            ? PrefixSize + length
            : throw File.Corrupt(
                $"it is truncated: the memo of {length} bytes at block {block} runs past the end of the file"
            );
    }

    protected override uint ReadNextBlock() => ReadUInt32BigEndian(File.ReadExactly(0, blockNumber, "the header"));

    protected override void WriteNextBlock(uint block)
    {
        WriteUInt32BigEndian(blockNumber, block);
        File.Write(0, blockNumber);
    }
}
