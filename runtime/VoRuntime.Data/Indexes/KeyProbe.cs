namespace VoRuntime.Data.Indexes;

/// <summary>
/// The target of a search: a key or the start of one, and a record number that decides among equal keys.
/// </summary>
internal readonly ref struct KeyProbe(ReadOnlySpan<byte> key, uint record)
{
    public ReadOnlySpan<byte> Key { get; } = key;

    public uint Record { get; } = record;

    /// <summary>Finds the first of the equal keys.</summary>
    public static KeyProbe First(ReadOnlySpan<byte> key) => new(key, 0);

    /// <summary>Finds what follows the equal keys.</summary>
    public static KeyProbe After(ReadOnlySpan<byte> key) => new(key, uint.MaxValue);
}
