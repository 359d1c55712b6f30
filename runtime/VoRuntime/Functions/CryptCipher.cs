namespace VoRuntime;

/// <summary>
/// The stream cipher of Clipper's and VO's <c>Crypt()</c>, whose output applications have stored in their files.
/// </summary>
internal static class CryptCipher
{
    private const int Alternating = 0xAAAA;

    public static void Apply(byte[] data, byte[] key)
    {
        var clock = (ushort)((key[0] | (key[1] << 8)) ^ key.Length);
        ushort stream = Alternating;
        for (var i = 0; i < data.Length; i++)
        {
            clock ^= (ushort)(clock >> 8);
            clock = (ushort)((RotateRight(clock, clock) ^ stream) + 0x10);
            for (var round = (clock & 0x1E) + 1; round > 0; round -= 2)
            {
                stream = Stir(stream, round);
            }

            data[i] ^= (byte)(key[i % key.Length] ^ stream);
        }
    }

    private static ushort Stir(ushort state, int round)
    {
        var swapped = RotateRight(state, round + 8) ^ 0xFF;
        var mixed = RotateRight((ushort)swapped, 15) ^ Alternating;
        return (ushort)((mixed & 0xFF00) | ((mixed << 1) & 0xFE) | ((mixed >> 7) & 1));
    }

    private static ushort RotateRight(ushort value, int count) => (ushort)((value * 0x10001L) >> (count & 15));
}
