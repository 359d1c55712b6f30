using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // With /vo6, a pointer to a function is a plain PTR.
    public static int Compare(int nLeft, int nRight)
    {
        return nLeft - nRight;
    }

    public static unsafe void Start()
    {
        void* pCompare = null;
        QOut(pCompare == null);
        QOut(true);
    }
}
