namespace VoRuntime;

/// <summary>
/// Converts between integers and pointers. In a 32-bit process the constructor and the casts of <see cref="IntPtr"/>
/// can throw for a number from 2^31 on, which is an ordinary address or handle there.
/// </summary>
internal static class Addresses
{
    public static IntPtr FromInteger(long bits) =>
        IntPtr.Size == 4 ? new IntPtr(unchecked((int)bits)) : new IntPtr(bits);

    /// <summary>The address without the sign that its top bit gives it in a 32-bit process.</summary>
    public static long Unsigned(IntPtr address) =>
        IntPtr.Size == 4 ? unchecked((uint)address.ToInt32()) : address.ToInt64();

    /// <summary>Whether a FLOAT is a 32-bit address that was too large to stay an integer in a USUAL.</summary>
    public static bool IsHighAddress(double value) =>
        IntPtr.Size == 4 && value is > int.MaxValue and <= uint.MaxValue && value == Math.Floor(value);
}
