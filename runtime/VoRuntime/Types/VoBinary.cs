namespace VoRuntime;

/// <summary>X#'s BINARY: a string of bytes that compares by content.</summary>
public readonly partial struct VoBinary : IEquatable<VoBinary>, IComparable<VoBinary>, IComparable, IFormattable
{
    private readonly byte[]? _bytes;

    /// <summary>Wraps bytes without copying them.</summary>
    public VoBinary(byte[] bytes) =>
        _bytes = bytes ?? throw Error.NullArgumentError(nameof(VoBinary), nameof(bytes), 1);

    /// <summary>The bytes of a text in the Windows code page.</summary>
    public VoBinary(string text) : this(text is null ? null! : RuntimeState.WinEncoding.GetBytes(text)) { }

    /// <summary>A copy of the bytes.</summary>
    public byte[]? Value => (byte[]?)_bytes?.Clone();

    /// <summary>The number of bytes.</summary>
    public int Length => Bytes.Length;

    private byte[] Bytes => _bytes ?? [];

    /// <summary>A copy of the bytes.</summary>
    public static implicit operator VoBinary(byte[] bytes) => new((byte[])bytes.Clone());

    /// <summary>A copy of the bytes.</summary>
    public static implicit operator byte[]?(VoBinary value) => value.Value;

    /// <summary>The bytes of a text in the Windows code page.</summary>
    public static implicit operator VoBinary(string text) => new(text);

    /// <summary>The bytes read as text in the Windows code page.</summary>
    public static implicit operator string(VoBinary value) => RuntimeState.WinEncoding.GetString(value.Bytes);

    /// <summary>Joins the bytes.</summary>
    public static VoBinary operator +(VoBinary left, VoBinary right) => left.Add(right);

    /// <summary>Appends the bytes of a text.</summary>
    public static VoBinary operator +(VoBinary left, string right) => left.Add(new VoBinary(right));

    /// <summary>Appends the bytes, read as text.</summary>
    public static string operator +(string? left, VoBinary right) => left + (string)right;

    /// <summary>Joins the bytes.</summary>
    public VoBinary Add(VoBinary other) => new([.. Bytes, .. other.Bytes]);

    /// <inheritdoc/>
    public bool Equals(VoBinary other) => Bytes.SequenceEqual(other.Bytes);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is VoBinary other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Bytes.Aggregate(17, (hash, next) => (hash * 31) + next);

    /// <summary>Compares byte by byte, whatever the collation.</summary>
    public int CompareTo(VoBinary other)
    {
        int difference = Bytes.Zip(other.Bytes, (a, b) => a - b).FirstOrDefault(next => next != 0);
        return Math.Sign(difference != 0 ? difference : Length - other.Length);
    }

    /// <inheritdoc/>
    public int CompareTo(object? obj) => CompareTo((VoBinary)new Usual(obj));

    /// <summary>The bytes as a literal, such as 0h0A1B.</summary>
    public override string ToString() => "0h" + string.Concat(Bytes.Select(item => $"{item:X2}"));

    /// <summary>The bytes as text for the format "G", else as a literal.</summary>
    public string ToString(string? format) => ToString(format, null);

    /// <inheritdoc/>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        format == "G" ? (string)this : ToString();

    internal static int Collate(VoBinary left, VoBinary right)
    {
        int order = RuntimeState.StringCompare(left.Bytes, right.Bytes, Math.Min(left.Length, right.Length));
        return order != 0 ? order : left.Length - right.Length;
    }
}
