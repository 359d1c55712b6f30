using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // With /allowoldstyleassignments, = assigns as a statement and compares anywhere else.
    public static void Start()
    {
        int nCount;
        bool lSame;
        int i;
        nCount = 2;
        lSame = nCount == 2;
        for (i = 1; i <= 3; i++)
        {
            nCount = nCount + i;
        }
        QOut(nCount, lSame, nCount == 9);
    }
}
