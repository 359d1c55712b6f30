using VoRuntime.Data.Tables;

namespace VoRuntime.Data.Orders;

/// <summary>Turns values into the bytes of index keys.</summary>
internal abstract class KeyFormat(TextCodec text)
{
    /// <summary>Fills <paramref name="key"/> from a value.</summary>
    /// <returns>The bytes that count in a search, which for text may be fewer than all; -1 if the value cannot be a
    /// key.</returns>
    public virtual int Encode(Usual value, Span<byte> key)
    {
        if (value.IsString || value.IsSymbol)
        {
            return text.EncodePadded((string)value ?? "", key);
        }

        if (value.IsLogic)
        {
            return text.EncodePadded((bool)value ? "T" : "F", key);
        }

        var encoded = value.IsNumeric
            ? EncodeNumber((double)value, key)
            : (value.IsDate || value.IsDateTime) && EncodeDate((VoDate)value, key);
        return encoded ? key.Length : -1;
    }

    /// <summary>Fills the key of an order on a single field straight from the record, if that is possible.</summary>
    public virtual bool TryCopy(DbfField field, byte[] record, Span<byte> key) =>
        field.Type is 'C' or 'L' && field.Length == key.Length && field.In(record).TryCopyTo(key);

    /// <summary>Other spellings of the same value, which other programs may have stored.</summary>
    public abstract byte[][] Variants(Usual value, ReadOnlySpan<byte> key);

    protected abstract bool EncodeNumber(double value, Span<byte> key);

    protected abstract bool EncodeDate(VoDate value, Span<byte> key);
}
