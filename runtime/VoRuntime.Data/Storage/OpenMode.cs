namespace VoRuntime.Data.Storage;

/// <summary>How a table and the files that belong to it are opened.</summary>
internal readonly struct OpenMode(bool shared, bool readOnly)
{
    public static OpenMode Exclusive => default;

    public bool Shared { get; } = shared;

    public bool ReadOnly { get; } = readOnly;
}
