using System.Globalization;
using System.Text;

namespace VoRuntime.Data.Indexes;

/// <summary>
/// The sequence of index keys. Text follows <c>SetCollation()</c>; all other keys are compared as bytes.
/// </summary>
internal abstract class KeyCollation
{
    public const int MaxKeyLength = 256;

    /// <summary>Room for the weights of any key.</summary>
    public const int MaxWeights = 16 * MaxKeyLength;

    /// <summary>What a value starts with in a tag that can hold nulls.</summary>
    public const byte NotNull = 0x80;

    public static KeyCollation Ordinal { get; } = new OrdinalCollation();

    /// <summary>
    /// Whether keys that start alike always stand together. In a language's order, "ab" &lt; "Ac" &lt; "ad".
    /// </summary>
    public virtual bool GroupsPrefixes => true;

    /// <summary>Whether <see cref="Weigh"/> is available.</summary>
    public virtual bool HasWeights => true;

    /// <summary>The collation of text under the current settings.</summary>
    public static KeyCollation ForText() =>
        RuntimeState.CollationMode switch
        {
            CollationMode.Clipper or CollationMode.Xpp => new TableCollation(RuntimeState.CollationTable),
            CollationMode.Windows when RuntimeState.RunningOnWindows => new WindowsCollation(),
            CollationMode.Windows or CollationMode.Unicode => new CultureCollation(),
            _ => Ordinal,
        };

    /// <summary>Compares two keys of the same length.</summary>
    public abstract int Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right);

    /// <summary>Writes bytes that sort as the key does, and returns their number.</summary>
    public virtual int Weigh(ReadOnlySpan<byte> key, Span<byte> weights)
    {
        key.CopyTo(weights);
        return key.Length;
    }

    /// <summary>The same sequence for keys that start with <see cref="NotNull"/>, after all that do not.</summary>
    public KeyCollation AfterNulls() => new NullableCollation(this);

    private sealed class NullableCollation(KeyCollation values) : KeyCollation
    {
        public override bool GroupsPrefixes => values.GroupsPrefixes;

        public override bool HasWeights => values.HasWeights;

        public override int Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
            left[0] == NotNull && right[0] == NotNull
                ? values.Compare(left.Slice(1), right.Slice(1))
                : (left[0] == NotNull).CompareTo(right[0] == NotNull);

        public override int Weigh(ReadOnlySpan<byte> key, Span<byte> weights)
        {
            weights[0] = key[0] == NotNull ? NotNull : (byte)1;
            return 1 + (key[0] == NotNull ? values.Weigh(key.Slice(1), weights.Slice(1)) : 0);
        }
    }

    private sealed class OrdinalCollation : KeyCollation
    {
        public override int Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) => left.SequenceCompareTo(right);
    }

    private sealed class TableCollation(byte[] table) : KeyCollation
    {
        public override int Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
        {
            for (var i = 0; i < left.Length; i++)
            {
                if (table[left[i]] != table[right[i]])
                {
                    return table[left[i]] - table[right[i]];
                }
            }

            return 0;
        }

        public override int Weigh(ReadOnlySpan<byte> key, Span<byte> weights)
        {
            for (var i = 0; i < key.Length; i++)
            {
                weights[i] = table[key[i]];
            }

            return key.Length;
        }
    }

    private sealed class WindowsCollation : KeyCollation
    {
        private readonly byte[] leftBytes = new byte[MaxKeyLength];
        private readonly byte[] rightBytes = new byte[MaxKeyLength];

        public override bool GroupsPrefixes => false;

        public override bool HasWeights => false;

        public override int Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
        {
            left.CopyTo(leftBytes);
            right.CopyTo(rightBytes);
            return RuntimeState.StringCompare(leftBytes, rightBytes, left.Length);
        }
    }

    private sealed class CultureCollation : KeyCollation
    {
        private readonly CompareInfo culture = CultureInfo.CurrentCulture.CompareInfo;
        private readonly Encoding encoding = RuntimeState.WinEncoding;
#if NET
        private readonly char[] leftText = new char[MaxKeyLength];
        private readonly char[] rightText = new char[MaxKeyLength];
#endif

        public override bool GroupsPrefixes => false;

#if NET
        public override int Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
            left.SequenceEqual(right) ? 0 : culture.Compare(Decode(left, leftText), Decode(right, rightText));

        public override int Weigh(ReadOnlySpan<byte> key, Span<byte> weights) =>
            culture.GetSortKey(Decode(key, leftText), weights);

        private ReadOnlySpan<char> Decode(ReadOnlySpan<byte> key, char[] text) =>
            text.AsSpan(
                0,
                Ascii.ToUtf16(key, text, out var count) == System.Buffers.OperationStatus.Done
                    ? count
                    : encoding.GetChars(key, text)
            );
#else
        public override int Compare(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right) =>
            left.SequenceEqual(right)
                ? 0
                : culture.Compare(encoding.GetString(left.ToArray()), encoding.GetString(right.ToArray()));

        public override int Weigh(ReadOnlySpan<byte> key, Span<byte> weights) =>
            base.Weigh(culture.GetSortKey(encoding.GetString(key.ToArray())).KeyData, weights);
#endif
    }
}
