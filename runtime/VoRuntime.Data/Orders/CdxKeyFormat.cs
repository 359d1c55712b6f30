using VoRuntime.Data.Tables;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Orders;

/// <summary>
/// CDX keys hold numbers, and dates as day numbers, in binary, with bits flipped so that they sort as bytes.
/// </summary>
internal class CdxKeyFormat(TextCodec text) : KeyFormat(text)
{
    // In an order on a date field, X# stores the empty date as the first day of the year 1, and looks for it there.
    public override bool TryCopy(DbfField field, byte[] record, Span<byte> key) =>
        field.Type == 'D'
            ? EncodeNumber(Math.Max(JulianDays.FirstDay, JulianDays.Of(FieldText.ParseDate(field.In(record)))), key)
            : base.TryCopy(field, record, key);

    public override byte[][] Variants(Usual value, ReadOnlySpan<byte> key)
    {
        if (key.Length != 8)
        {
            return [];
        }

        if (value.IsDate && ((VoDate)value).IsEmpty)
        {
            return [Bytes(Sortable(JulianDays.FirstDay))];
        }

        return value.IsNumeric && (double)value % 1 != 0 ? Neighbours(key) : [];
    }

    /// <summary>Programs that work out the same fraction can differ in the last bit.</summary>
    protected static byte[][] Neighbours(ReadOnlySpan<byte> key) =>
        TryReadUInt64BigEndian(key, out var bits) && bits != 0 ? [Bytes(bits - 1), Bytes(bits + 1)] : [];

    protected override bool EncodeNumber(double value, Span<byte> key) =>
        key.Length == 4
            ? TryWriteUInt32BigEndian(key, (uint)(int)value ^ 0x80000000)
            : TryWriteUInt64BigEndian(key, Sortable(value));

    protected override bool EncodeDate(VoDate value, Span<byte> key) => EncodeNumber(JulianDays.Of(value), key);

    private static ulong Sortable(double value)
    {
        var bits = (ulong)BitConverter.DoubleToInt64Bits(value);
        return value < 0 ? ~bits : bits | (1UL << 63);
    }

    private static byte[] Bytes(ulong bits)
    {
        var bytes = new byte[8];
        WriteUInt64BigEndian(bytes, bits);
        return bytes;
    }
}
