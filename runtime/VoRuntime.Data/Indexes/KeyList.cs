using System.Buffers.Binary;

namespace VoRuntime.Data.Indexes;

/// <summary>The entries of an order that is being built. They can be read once they are sorted.</summary>
internal sealed class KeyList
{
    private readonly ByteStrings keys = new();
    private readonly List<uint> records = [];
    private int[] sequence = [];

    public int Count { get; private set; }

    public void Add(ReadOnlySpan<byte> key, uint record)
    {
        keys.Add(key);
        records.Add(record);
    }

    public ReadOnlySpan<byte> Key(int index) => keys[sequence[index]];

    public uint Record(int index) => records[sequence[index]];

    /// <summary>
    /// Sorts the keys. Equal keys go by record number if <paramref name="byRecord"/>, else stay as they came.
    /// </summary>
    public void Sort(KeyCollation collation, bool descending, bool byRecord)
    {
        Count = records.Count;
        sequence = new int[Count];
        for (var i = 0; i < Count; i++)
        {
            sequence[i] = i;
        }

        Func<int, uint> rank = byRecord ? i => records[i] : i => (uint)i;
        if (collation.HasWeights)
        {
            SortByWeights(collation == KeyCollation.Ordinal ? keys : Weigh(collation), descending, rank);
            return;
        }

        Array.Sort(sequence, (a, b) =>
            collation.Compare(keys[a], keys[b]) is not 0 and var order
                ? (descending ? -order : order)
                : rank(a).CompareTo(rank(b))
        );
    }

    /// <summary>Keeps the first of each run of equal keys.</summary>
    public void RemoveDuplicates(KeyCollation collation)
    {
        var kept = Math.Min(Count, 1);
        for (var i = 1; i < Count; i++)
        {
            if (collation.Compare(Key(kept - 1), Key(i)) != 0)
            {
                sequence[kept++] = sequence[i];
            }
        }

        Count = kept;
    }

    private static ulong ReadDigit(ReadOnlySpan<byte> weights, int position)
    {
        if (position + 8 <= weights.Length)
        {
            return BinaryPrimitives.ReadUInt64BigEndian(weights.Slice(position));
        }

        var digit = 0UL;
        for (var i = position; i < weights.Length; i++)
        {
            digit |= (ulong)weights[i] << (56 - (8 * (i - position)));
        }

        return digit;
    }

    private ByteStrings Weigh(KeyCollation collation)
    {
        var weights = new ByteStrings();
        var buffer = new byte[KeyCollation.MaxWeights];
        for (var i = 0; i < Count; i++)
        {
            weights.Add(buffer.AsSpan(0, collation.Weigh(keys[i], buffer)));
        }

        return weights;
    }

    // Sorts by eight bytes at a time, as integers, and goes on to the next eight only within runs that are still equal.
    private void SortByWeights(ByteStrings weights, bool descending, Func<int, uint> rank)
    {
        var digits = new ulong[Count];
        var runs = new Stack<(int Start, int End, int Position)>();
        runs.Push((0, Count, 0));
        while (runs.Count > 0)
        {
            var (start, end, position) = runs.Pop();
            var exhausted = true;
            for (var i = start; i < end; i++)
            {
                var bytes = weights[sequence[i]];
                exhausted &= position >= bytes.Length;
                digits[i] = descending ? ~ReadDigit(bytes, position) : ReadDigit(bytes, position);
            }

            for (var i = start; exhausted && i < end; i++)
            {
                digits[i] = rank(sequence[i]);
            }

            Array.Sort(digits, sequence, start, end - start);
            for (int first = start, next = start + 1; !exhausted && first < end; first = next++)
            {
                while (next < end && digits[next] == digits[first])
                {
                    next++;
                }

                if (next - first > 1)
                {
                    runs.Push((first, next, position + 8));
                }
            }
        }
    }
}
