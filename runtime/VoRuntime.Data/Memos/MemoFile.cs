using VoRuntime.Data.Storage;

namespace VoRuntime.Data.Memos;

/// <summary>The file that holds a table's memo fields, in blocks whose numbers stand in the records.</summary>
internal abstract class MemoFile(DataFile file) : IDisposable
{
    public DataFile File { get; } = file;

    public abstract int BlockSize { get; }

    /// <summary>The byte that is locked while blocks are added to a shared file.</summary>
    protected abstract long LockOffset { get; }

    public abstract Usual Read(uint block);

    public abstract byte[] ReadBytes(uint block);

    /// <summary>The bytes that stand for a value in the file; null if the format cannot hold it.</summary>
    public abstract byte[]? Pack(Usual value);

    /// <summary>Writes packed bytes over those at <paramref name="block"/> if they fit, else at the end.</summary>
    /// <returns>The block at which they now start.</returns>
    public uint Write(uint block, byte[] packed)
    {
        var blocks = BlocksFor(packed.Length);
        Array.Resize(ref packed, (int)(blocks * BlockSize));
        if (block != 0 && blocks <= BlocksFor(StoredLength(block)))
        {
            File.Write((long)block * BlockSize, packed);
            return block;
        }

        if (File.Mode.Shared)
        {
            File.Lock(LockOffset, 1);
        }

        try
        {
            // The file's length counts as well as its header, which a killed program may have left behind.
            block = Math.Max(ReadNextBlock(), BlocksFor(File.Length));
            File.Write((long)block * BlockSize, packed);
            WriteNextBlock(block + blocks);
            return block;
        }
        finally
        {
            if (File.Mode.Shared)
            {
                File.Unlock(LockOffset, 1);
            }
        }
    }

    /// <summary>Leaves only the header.</summary>
    public abstract void Clear();

    public void Dispose() => File.Dispose();

    protected uint BlocksFor(long bytes) => (uint)((bytes + BlockSize - 1) / BlockSize);

    protected abstract long StoredLength(uint block);

    protected abstract uint ReadNextBlock();

    protected abstract void WriteNextBlock(uint block);
}
