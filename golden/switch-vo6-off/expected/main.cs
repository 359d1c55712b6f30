using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // Without /vo6, the run-time flag is off; the compiler itself treats a pointer to a function as a PTR either way.
    public static int Compare(int nLeft, int nRight)
    {
        return nLeft - nRight;
    }

    public static unsafe void Start()
    {
        void* pCompare = null;
        QOut(pCompare == null);
        QOut(false);
    }
}
