using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // With /vo4, numbers change sign and size without a cast, in arguments too.
    public static string LowByte(byte b)
    {
        return b.ToString();
    }

    public static void Start()
    {
        uint dwFlags = 0xFFFFFFFE;
        double rPrice = 7.9;
        int n = (int)dwFlags;
        QOut(n);
        n = (int)rPrice;
        QOut(n);
        n += 300;
        QOut(LowByte((byte)n));
        dwFlags = (uint)(n - 308);
        QOut(dwFlags.ToString());
    }
}
