using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Indexes.Cdx;

/// <summary>The layout of the pages of a CDX tree.</summary>
/// <remarks>
/// A branch lists the last key and record of each child. A leaf packs each entry's record number, the count of bytes
/// it shares with the key before it and the count of padding bytes into a bit field; what is left of the keys grows
/// from the end of the page.
/// </remarks>
internal static class CdxPageFormat
{
    public const int RootFlag = 1;
    public const int LeafFlag = 2;

    /// <summary>The bytes of a leaf that entries can use.</summary>
    public const int LeafSpace = CdxFile.PageSize - LeafEntriesAt;

    private const int CountAt = 2;
    private const int LeftAt = 4;
    private const int RightAt = 8;
    private const int BranchEntriesAt = 12;
    private const int FreeSpaceAt = 12;
    private const int RecordMaskAt = 14;
    private const int SharedMaskAt = 18;
    private const int PaddingMaskAt = 19;
    private const int RecordBitsAt = 20;
    private const int SharedBitsAt = 21;
    private const int PaddingBitsAt = 22;
    private const int FieldBytesAt = 23;
    private const int LeafEntriesAt = 24;

    public static int BranchCapacity(int keyLength) => (CdxFile.PageSize - BranchEntriesAt) / (keyLength + 8);

    /// <summary>The size of a leaf entry's bit field.</summary>
    public static int FieldBytes(int keyLength, uint highestRecord) =>
        Math.Max(3, (BitsOf(highestRecord) + (2 * BitsOf((uint)keyLength)) + 7) / 8);

    /// <summary>
    /// The part of a key that a leaf stores after <paramref name="previous"/>, which is empty for the first.
    /// </summary>
    public static (int Start, int End) StoredPart(ReadOnlySpan<byte> previous, ReadOnlySpan<byte> key, byte padding)
    {
        var end = Unpadded(key, padding);

        // Readers differ on whether the padding of the key before can be shared, so it is not.
        var limit = Math.Min(end, Unpadded(previous, padding));
        var start = 0;
        while (start < limit && key[start] == previous[start])
        {
            start++;
        }

        return (start, end);
    }

    /// <summary>Whether the first <paramref name="count"/> entries of a page fit into one.</summary>
    public static bool Fits(IndexPage page, int count, byte padding)
    {
        var keyLength = page.Tree.KeyLength;
        if (!page.IsLeaf)
        {
            return count <= BranchCapacity(keyLength);
        }

        var size = count * FieldBytes(keyLength, HighestRecord(page, count));
        for (var i = 0; i < count; i++)
        {
            var (start, end) = StoredPart(i > 0 ? page.Key(i - 1) : default, page.Key(i), padding);
            size += end - start;
        }

        return size <= LeafSpace;
    }

    /// <summary>Decodes a page; null if its bytes make no sense.</summary>
    public static IndexPage? Decode(IndexTree tree, uint offset, byte[] content, byte padding)
    {
        int attributes = ReadUInt16LittleEndian(content);
        int count = ReadUInt16LittleEndian(content.AsSpan(CountAt));
        if (attributes > 7 || count > LeafSpace)
        {
            return null;
        }

        var page = new IndexPage(tree, offset, (attributes & LeafFlag) != 0, count + 1)
        {
            Count = count,
            Left = Sibling(content, LeftAt),
            Right = Sibling(content, RightAt),
        };
        return (page.IsLeaf ? DecodeLeaf(page, content, padding) : DecodeBranch(page, content)) ? page : null;
    }

    public static void Encode(IndexPage page, byte[] content, byte padding)
    {
        content[0] = (byte)((page.IsLeaf ? LeafFlag : 0) | (page.Offset == page.Tree.Root ? RootFlag : 0));
        WriteUInt16LittleEndian(content.AsSpan(CountAt), (ushort)page.Count);
        WriteUInt32LittleEndian(content.AsSpan(LeftAt), page.Left);
        WriteUInt32LittleEndian(content.AsSpan(RightAt), page.Right);
        if (page.IsLeaf)
        {
            EncodeLeaf(page, content, padding);
            return;
        }

        var keyLength = page.Tree.KeyLength;
        for (var i = 0; i < page.Count; i++)
        {
            var entry = content.AsSpan(BranchEntriesAt + (i * (keyLength + 8)));
            page.Key(i).CopyTo(entry);
            WriteUInt32BigEndian(entry.Slice(keyLength), page.Record(i));
            WriteUInt32BigEndian(entry.Slice(keyLength + 4), page.Child(i));
        }
    }

    /// <summary>Writes a page's links to its neighbours, and leaves the rest of it as it is in the file.</summary>
    public static void WriteLinks(IndexPage page, Storage.DataFile file)
    {
        var links = new byte[2 * sizeof(uint)];
        WriteUInt32LittleEndian(links, page.Left);
        WriteUInt32LittleEndian(links.AsSpan(RightAt - LeftAt), page.Right);
        file.Write(page.Offset + LeftAt, links);
    }

    private static uint Sibling(byte[] content, int at) =>
        ReadUInt32LittleEndian(content.AsSpan(at)) is not 0 and var offset ? offset : IndexPage.NoSibling;

    private static bool DecodeBranch(IndexPage page, byte[] content)
    {
        var keyLength = page.Tree.KeyLength;
        if (page.Count == 0 || page.Count > BranchCapacity(keyLength))
        {
            return false;
        }

        for (var i = 0; i < page.Count; i++)
        {
            var entry = content.AsSpan(BranchEntriesAt + (i * (keyLength + 8)));
            page.Set(i, entry.Slice(0, keyLength), ReadUInt32BigEndian(entry.Slice(keyLength)));
            page.Child(i) = ReadUInt32BigEndian(entry.Slice(keyLength + 4));
        }

        return true;
    }

    private static bool DecodeLeaf(IndexPage page, byte[] content, byte padding)
    {
        int fieldBytes = content[FieldBytesAt],
            sharedBits = content[SharedBitsAt],
            paddingBits = content[PaddingBitsAt];
        var countsAt = (8 * fieldBytes) - sharedBits - paddingBits;
        var recordMask = ReadUInt32LittleEndian(content.AsSpan(RecordMaskAt));
        var fieldsEnd = LeafEntriesAt + (page.Count * fieldBytes);
        if (
            page.Count > 0
            && (
                fieldBytes is < 1 or > 8
                || countsAt < 1
                || sharedBits > 8
                || paddingBits > 8
                || fieldsEnd > content.Length
            )
        )
        {
            return false;
        }

        var keysStart = content.Length;
        for (var i = 0; i < page.Count; i++)
        {
            // Reading backwards from the end of the field never leaves the page.
            var field =
                ReadUInt64LittleEndian(content.AsSpan(LeafEntriesAt + ((i + 1) * fieldBytes) - 8))
                >> (8 * (8 - fieldBytes));
            var shared = (int)(field >> countsAt) & ((1 << sharedBits) - 1);
            var key = page.Key(i);
            var end = key.Length - (int)(field >> (countsAt + sharedBits));
            keysStart -= end - shared;
            if (end < shared || keysStart < fieldsEnd || (i == 0 && shared > 0))
            {
                return false;
            }

            if (shared > 0)
            {
                page.Key(i - 1).Slice(0, shared).CopyTo(key);
            }

            content.AsSpan(keysStart, end - shared).CopyTo(key.Slice(shared));
            key.Slice(end).Fill(padding);
            page.Record(i) = (uint)field & recordMask;
        }

        return true;
    }

    private static void EncodeLeaf(IndexPage page, byte[] content, byte padding)
    {
        var keyLength = page.Tree.KeyLength;
        var countBits = BitsOf((uint)keyLength);
        var fieldBytes = FieldBytes(keyLength, HighestRecord(page, page.Count));
        var countsAt = (8 * fieldBytes) - (2 * countBits);
        var recordBits = Math.Min(32, countsAt);
        WriteUInt32LittleEndian(content.AsSpan(RecordMaskAt), (uint)((1UL << recordBits) - 1));
        content[SharedMaskAt] = content[PaddingMaskAt] = (byte)((1 << countBits) - 1);
        content[RecordBitsAt] = (byte)recordBits;
        content[SharedBitsAt] = content[PaddingBitsAt] = (byte)countBits;
        content[FieldBytesAt] = (byte)fieldBytes;

        var (position, keysStart) = (LeafEntriesAt, content.Length);
        for (var i = 0; i < page.Count; i++)
        {
            var (start, end) = StoredPart(i > 0 ? page.Key(i - 1) : default, page.Key(i), padding);
            var field =
                page.Record(i) | ((ulong)start << countsAt) | ((ulong)(keyLength - end) << (countsAt + countBits));
            for (var b = 0; b < fieldBytes; b++)
            {
                content[position++] = (byte)(field >> (8 * b));
            }

            keysStart -= end - start;
            page.Key(i).Slice(start, end - start).CopyTo(content.AsSpan(keysStart));
        }

        WriteUInt16LittleEndian(content.AsSpan(FreeSpaceAt), (ushort)(keysStart - position));
    }

    private static int Unpadded(ReadOnlySpan<byte> key, byte padding)
    {
#if NET
        return key.LastIndexOfAnyExcept(padding) + 1;
#else
        var length = key.Length;
        while (length > 0 && key[length - 1] == padding)
        {
            length--;
        }

        return length;
#endif
    }

    private static uint HighestRecord(IndexPage page, int count)
    {
        var highest = 0u;
        for (var i = 0; i < count; i++)
        {
            highest = Math.Max(highest, page.Record(i));
        }

        return highest;
    }

    private static int BitsOf(uint value)
    {
        var bits = 0;
        for (; value != 0; value >>= 1)
        {
            bits++;
        }

        return bits;
    }
}
