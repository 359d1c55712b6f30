using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // Without /vo4, a change of sign or a smaller size is written as a cast, and /vo11 rounds nothing.
    public static void Start()
    {
        uint dwFlags = 0xFFFFFFFE;
        double rPrice = 7.9;
        short siChange = -1;
        QOut((int)dwFlags, (int)rPrice);
        dwFlags = (uint)siChange; // a larger size needs none
        QOut(dwFlags.ToString());
    }
}
