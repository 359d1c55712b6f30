namespace VoRuntime.Data.Tables;

/// <summary>A bit of Visual FoxPro's field <c>_NullFlags</c>. The default stands for none, and is never set.</summary>
internal readonly struct RecordBit(int position)
{
    /// <summary>The number of bits of a record that come before this one.</summary>
    public int Position { get; } = position;

    public bool Exists => Position != 0;

    private byte Mask => (byte)(1 << (Position & 7));

    public bool IsSet(byte[] record) => Exists && (record[Position >> 3] & Mask) != 0;

    public void Set(byte[] record, bool value)
    {
        if (value != IsSet(record) && Exists)
        {
            record[Position >> 3] ^= Mask;
        }
    }
}
