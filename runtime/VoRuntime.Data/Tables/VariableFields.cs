namespace VoRuntime.Data.Tables;

/// <summary>
/// Varchar and varbinary fields. A value that does not fill its field has its length in the last byte.
/// </summary>
/// <remarks>
/// X# gives a table without nullable fields no bits to say which values those are, and there always uses the last byte.
/// </remarks>
internal static class VariableFields
{
    public static int LengthOfValue(DbfField field, byte[] record)
    {
        int last = record[field.Offset + field.Length - 1];
        return !field.LengthBit.Exists ? Math.Min(last, field.Length - 1)
            : field.LengthBit.IsSet(record) && last < field.Length ? last
            : field.Length;
    }

    public static string Read(DbfField field, byte[] record, TextCodec text)
    {
        var value = text.Decode(record, field.Offset, LengthOfValue(field, record));

        // X# leaves the length of a blank field in it without setting the bit.
        return field.Type == 'V' ? value.TrimEnd(' ', '\0') : value;
    }

    /// <summary>Stores as much of a value as fits.</summary>
    public static void Write(DbfField field, byte[] record, ReadOnlySpan<byte> value)
    {
        var bytes = field.In(record);
        var length = Math.Min(value.Length, field.LengthBit.Exists ? field.Length : field.Length - 1);
        bytes.Fill((byte)' ');
        value.Slice(0, length).CopyTo(bytes);
        field.LengthBit.Set(record, length < field.Length);
        if (length < field.Length)
        {
            bytes[field.Length - 1] = (byte)length;
        }
    }
}
