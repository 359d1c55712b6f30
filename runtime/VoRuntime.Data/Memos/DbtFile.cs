using VoRuntime.Data.Storage;
using VoRuntime.Data.Tables;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Memos;

/// <summary>A dBASE III memo file: text in blocks of 512 bytes, ended by the byte 26.</summary>
internal sealed class DbtFile(DataFile file, TextCodec text) : MemoFile(file)
{
    private const byte EndOfText = 0x1A;

    private readonly byte[] buffer = new byte[4096];
    private readonly byte[] nextBlock = new byte[4];

    public override int BlockSize => 512;

    protected override long LockOffset => 1_000_000_000;

    public static DbtFile Open(DataFile file, TextCodec text)
    {
        var memo = new DbtFile(file, text);
        memo.ReadNextBlock();
        return memo;
    }

    public static DbtFile Create(DataFile file, TextCodec text)
    {
        var memo = new DbtFile(file, text);
        memo.Clear();
        return memo;
    }

    public override Usual Read(uint block)
    {
        var bytes = ReadBytes(block);
        return text.Decode(bytes, 0, bytes.Length);
    }

    public override byte[] ReadBytes(uint block)
    {
        using var content = new MemoryStream();
        for (var position = (long)block * BlockSize; ; position += buffer.Length)
        {
            var count = File.Read(position, buffer, buffer.Length);
            var end = Array.IndexOf(buffer, EndOfText, 0, count);
            content.Write(buffer, 0, end < 0 ? count : end);
            if (end >= 0)
            {
                return content.ToArray();
            }

            if (count < buffer.Length)
            {
                throw File.Corrupt($"it is truncated: the memo at block {block} runs past the end of the file");
            }
        }
    }

    public override byte[]? Pack(Usual value) =>
        (value.IsString ? text.Encoding.GetBytes((string)value) : Usual.ToObject(value) as byte[]) is { } bytes
            ? [.. bytes, EndOfText, EndOfText]
            : null;

    public override void Clear()
    {
        File.Write(0, new byte[BlockSize]);
        WriteNextBlock(1);
        File.SetLength(BlockSize);
    }

    protected override long StoredLength(uint block) => ReadBytes(block).Length + 1;

    protected override uint ReadNextBlock() =>
        Math.Max(1, ReadUInt32LittleEndian(File.ReadExactly(0, nextBlock, "the header")));

    protected override void WriteNextBlock(uint block)
    {
        WriteUInt32LittleEndian(nextBlock, block);
        File.Write(0, nextBlock);
    }
}
