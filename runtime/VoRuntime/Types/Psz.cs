namespace VoRuntime;

/// <summary>X#'s PSZ: a pointer to zero-terminated ANSI text. The default value is NULL_PSZ.</summary>
public unsafe struct Psz : IEquatable<Psz>
{
    private byte* _bytes;

    /// <summary>Points at existing text.</summary>
    public Psz(IntPtr address) => _bytes = (byte*)address.ToPointer();

    /// <summary>
    /// Copies a text to unmanaged memory that lasts until <see cref="Free"/> or the end of the process.
    /// </summary>
    public Psz(string? text) => _bytes = (byte*)VoFunctions.String2Mem(text!);

    /// <summary>The address of the text.</summary>
    public readonly IntPtr Address => (IntPtr)_bytes;

    /// <summary>Whether this is NULL_PSZ.</summary>
    public readonly bool IsNull => _bytes == null;

    /// <summary>Whether there is no text but blanks, tabs and line ends.</summary>
    public readonly bool IsEmpty => VoFunctions.EmptyString(ToString());

    /// <summary>The number of bytes before the terminator.</summary>
    public readonly uint Length
    {
        get
        {
            uint length = 0;
            while (!IsNull && _bytes[length] != 0)
            {
                length++;
            }
            return length;
        }
    }

    /// <summary>The byte at a 0-based index. NULL_PSZ reads 0 and ignores writes.</summary>
    public readonly byte this[int index]
    {
        get => IsNull ? (byte)0 : _bytes[index];
        set
        {
            if (!IsNull)
            {
                _bytes[index] = value;
            }
        }
    }

    /// <summary>Points at an address.</summary>
    public static implicit operator Psz(IntPtr address) => new(address);

    /// <summary>Points at an address.</summary>
    public static implicit operator Psz(void* address) => new((IntPtr)address);

    /// <summary>Points at an address.</summary>
    public static implicit operator Psz(byte* address) => new((IntPtr)address);

    /// <summary>Points at an address.</summary>
    public static implicit operator Psz(sbyte* address) => new((IntPtr)address);

    /// <summary>Points at an address.</summary>
    public static explicit operator Psz(int address) => new(new IntPtr(address));

    /// <summary>Points at an address.</summary>
    public static explicit operator Psz(uint address) => new(Addresses.FromInteger(address));

    /// <summary>The address.</summary>
    public static implicit operator IntPtr(Psz value) => value.Address;

    /// <summary>The address.</summary>
    public static implicit operator void*(Psz value) => value._bytes;

    /// <summary>The address.</summary>
    public static implicit operator byte*(Psz value) => value._bytes;

    /// <summary>The address.</summary>
    public static implicit operator sbyte*(Psz value) => (sbyte*)value._bytes;

    /// <summary>The low 32 bits of the address.</summary>
    public static explicit operator int(Psz value) => (int)value._bytes;

    /// <summary>The low 32 bits of the address.</summary>
    public static explicit operator uint(Psz value) => (uint)value._bytes;

    /// <summary>The address.</summary>
    public static explicit operator long(Psz value) => (long)value._bytes;

    /// <summary>The text.</summary>
    public static implicit operator string(Psz value) => value.ToString();

    /// <summary>Points some bytes further on.</summary>
    public static Psz operator +(Psz left, int offset) => left._bytes + offset;

    /// <summary>Points some bytes further on.</summary>
    public static Psz operator +(Psz left, uint offset) => left._bytes + (int)offset;

    /// <summary>Joins the texts in new memory.</summary>
    public static Psz operator +(Psz left, Psz right) => left + right.ToString();

    /// <summary>Joins the texts in new memory.</summary>
    public static Psz operator +(Psz left, string? right) => new(left.ToString() + right);

    /// <summary>Joins the texts.</summary>
    public static string operator +(string? left, Psz right) => left + right.ToString();

    /// <summary>Joins the texts in new memory, with their trailing blanks moved to the end.</summary>
    public static Psz operator -(Psz left, Psz right) => left - right.ToString();

    /// <summary>Joins the texts in new memory, with their trailing blanks moved to the end.</summary>
    public static Psz operator -(Psz left, string? right) => new(VoLanguage.StringSubtract(left.ToString(), right));

    /// <summary>Joins the texts, with their trailing blanks moved to the end.</summary>
    public static string operator -(string? left, Psz right) => VoLanguage.StringSubtract(left, right.ToString());

    /// <summary>Whether the texts compare as equal.</summary>
    public static bool operator ==(Psz left, Psz right) => left.Equals(right);

    /// <summary>Whether the texts compare as different.</summary>
    public static bool operator !=(Psz left, Psz right) => !left.Equals(right);

    /// <summary>Whether the left text comes first.</summary>
    public static bool operator <(Psz left, Psz right) => Compare(left, right) < 0;

    /// <summary>Whether the left text comes last.</summary>
    public static bool operator >(Psz left, Psz right) => Compare(left, right) > 0;

    /// <summary>Whether the left text does not come last.</summary>
    public static bool operator <=(Psz left, Psz right) => !(left > right);

    /// <summary>Whether the left text does not come first.</summary>
    public static bool operator >=(Psz left, Psz right) => !(left < right);

    /// <summary>Frees the text and makes this NULL_PSZ.</summary>
    public void Free()
    {
        if (!IsNull)
        {
            VoFunctions.MemFree(Address);
            _bytes = null;
        }
    }

    /// <inheritdoc/>
    public readonly bool Equals(Psz other) => Compare(this, other) == 0;

    /// <inheritdoc/>
    public override readonly bool Equals(object? obj) => obj is Psz other && Equals(other);

    /// <inheritdoc/>
    public override readonly int GetHashCode() => (int)_bytes;

    /// <summary>The text.</summary>
    public override readonly string ToString() => IsNull ? "" : VoFunctions.Mem2String(Address, Length);

    // NULL_PSZ has no order beside a text.
    private static int? Compare(Psz left, Psz right) =>
        left._bytes == right._bytes ? 0
        : left.IsNull || right.IsNull ? null
        : RuntimeState.StringCompare(left.ToString(), right.ToString());
}
