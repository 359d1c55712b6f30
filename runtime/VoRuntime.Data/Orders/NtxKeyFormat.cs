using VoRuntime.Data.Tables;

namespace VoRuntime.Data.Orders;

/// <summary>
/// NTX keys are all text. The digits of a negative number are mirrored below "0", so that they sort in reverse.
/// </summary>
internal sealed class NtxKeyFormat(TextCodec text, int decimals) : KeyFormat(text)
{
    private const int Mirror = 92;
    private const byte MirroredZero = Mirror - '0';

    public override bool TryCopy(DbfField field, byte[] record, Span<byte> key)
    {
        if (field.Type is not ('N' or 'D') || field.Length != key.Length)
        {
            return base.TryCopy(field, record, key);
        }

        field.In(record).CopyTo(key);
        if (field.Type == 'N')
        {
            MakeSortable(key);
        }

        return true;
    }

    // X# mirrors the minus sign too, where Clipper and VO treat it as a zero.
    public override byte[][] Variants(Usual value, ReadOnlySpan<byte> key)
    {
        if (!value.IsNumeric || key[0] != MirroredZero)
        {
            return [];
        }

        var variant = key.ToArray();
        var lastWhole = key.Length - 1 - (decimals > 0 ? decimals + 1 : 0);
        var sign = 0;
        while (sign + 1 < lastWhole && variant[sign + 1] == MirroredZero)
        {
            sign++;
        }

        variant[sign] = Mirror - '-';
        return [variant];
    }

    protected override bool EncodeNumber(double value, Span<byte> key)
    {
        if (!FieldText.FormatNumber(value, decimals, key))
        {
            return false;
        }

        MakeSortable(key);
        return true;
    }

    protected override bool EncodeDate(VoDate value, Span<byte> key)
    {
        if (key.Length != 8)
        {
            return false;
        }

        FieldText.FormatDate(value, key);
        return true;
    }

    private void MakeSortable(Span<byte> digits)
    {
        var (negative, zero) = (false, true);
        foreach (ref var digit in digits)
        {
            negative |= digit == '-';
            zero &= digit is < (byte)'1' or > (byte)'9';
            digit = (char)digit is ' ' or '-' or '*' ? (byte)'0' : digit;
        }

        if (zero && decimals > 0)
        {
            digits[digits.Length - decimals - 1] = (byte)'.';
        }

        for (var i = 0; negative && !zero && i < digits.Length; i++)
        {
            digits[i] = (byte)(Mirror - digits[i]);
        }
    }
}
