using VoRuntime.Data.Indexes;
using VoRuntime.Data.Tables;
using static System.Buffers.Binary.BinaryPrimitives;

namespace VoRuntime.Data.Orders;

/// <summary>
/// Visual FoxPro's keys: those of a CDX, with currency as an integer, a time as a part of its day, and null as zeros.
/// </summary>
internal sealed class VisualFoxProKeyFormat(TextCodec text, NullMark mark, Usual blank) : CdxKeyFormat(text)
{
    private const double SecondsPerDay = 86400;

    private readonly bool isCurrency = blank.IsCurrency;
    private readonly bool hasTimes = blank.IsDateTime;
    private readonly int start = mark == NullMark.Leading ? 1 : 0;
    private readonly int extra = mark == NullMark.None ? 0 : 1;

    public override int Encode(Usual value, Span<byte> key)
    {
        if (!value.IsString && !value.IsNumeric && IsNull(value))
        {
            key.Clear();
            return key.Length;
        }

        var room = RoomForValue(key);
        var length =
            isCurrency && value.IsNumeric ? EncodeCurrency(value, room)
            : hasTimes && (value.IsDateTime || value.IsDate) ? EncodeTime((DateTime)value, room)
            : base.Encode(value.IsBinary ? (Usual)(string)(VoBinary)value : value, room);
        return length < 0 ? length : length + extra;
    }

    public override bool TryCopy(DbfField field, byte[] record, Span<byte> key) =>
        base.TryCopy(field, record, RoomForValue(key));

    public override byte[][] Variants(Usual value, ReadOnlySpan<byte> key)
    {
        var bare = key.Slice(start, key.Length - extra);
        var variants =
            isCurrency ? []
            : hasTimes ? Neighbours(bare)
            : base.Variants(value, bare);
        return extra == 0 || variants.Length == 0 ? variants : Array.ConvertAll(variants, Marked);
    }

    // Outside the FoxPro dialect a null is NIL.
    private bool IsNull(Usual value) =>
        Usual.ToObject(value) is var plain && (plain is DBNull || (plain is null && extra > 0));

    private static int EncodeCurrency(Usual value, Span<byte> key) =>
        FieldValues.CurrencyUnits(value) is { } units && TryWriteInt64BigEndian(key, units ^ long.MinValue)
            ? key.Length
            : -1;

    private int EncodeTime(DateTime moment, Span<byte> key) =>
        EncodeNumber(
            moment == default ? 0 : JulianDays.Of(moment) + (Math.Floor(moment.TimeOfDay.TotalSeconds) / SecondsPerDay),
            key
        )
            ? key.Length
            : -1;

    private byte[] Marked(byte[] bare)
    {
        var key = new byte[bare.Length + extra];
        bare.CopyTo(RoomForValue(key));
        return key;
    }

    private Span<byte> RoomForValue(Span<byte> key)
    {
        if (mark == NullMark.Leading)
        {
            key[0] = KeyCollation.NotNull;
        }
        else if (mark == NullMark.Trailing)
        {
            key[key.Length - 1] = 0;
        }

        return key.Slice(start, key.Length - extra);
    }
}
