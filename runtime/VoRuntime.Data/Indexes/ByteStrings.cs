namespace VoRuntime.Data.Indexes;

/// <summary>A list of millions of short byte strings, packed into large blocks.</summary>
internal sealed class ByteStrings
{
    private const int BlockSize = 1 << 17;

    private readonly List<byte[]> blocks = [];
    private readonly List<(int Block, int Start, int Length)> places = [];
    private int used = BlockSize;

    public ReadOnlySpan<byte> this[int index]
    {
        get
        {
            var (block, start, length) = places[index];
            return blocks[block].AsSpan(start, length);
        }
    }

    public void Add(ReadOnlySpan<byte> bytes)
    {
        if (used + bytes.Length >= BlockSize)
        {
            blocks.Add(new byte[Math.Max(BlockSize, bytes.Length)]);
            used = 0;
        }

        bytes.CopyTo(blocks[blocks.Count - 1].AsSpan(used));
        places.Add((blocks.Count - 1, used, bytes.Length));
        used += bytes.Length;
    }
}
