using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // With /allowoldstyleassignments, = assigns as a statement and compares anywhere else.
    public static void Start()
    {
        int nCount = 2;
        bool lSame = nCount == 2;
        for (int i = 1; i <= 3; i++)
        {
            nCount += i;
        }
        QOut(nCount, lSame, nCount == 9);
    }
}
