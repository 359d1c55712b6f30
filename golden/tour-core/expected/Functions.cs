using System.Collections.Generic;

public static partial class Functions
{
    //# DEFINE and GLOBAL | core-functions-globals
    public const int DEFAULT_STEP = 5;
    public static int nCalls;

    //# Functions and procedures | core-functions-globals
    public static void Grow(ref int nValue, int nBy = DEFAULT_STEP)
    {
        nCalls++;
        nValue += nBy;
    }

    //# Iterators | core-iterators-async
    public static IEnumerable<int> Pair(int nFirst)
    {
        yield return nFirst;
        yield return nFirst + 1;
    }

    //# Conditional compilation | pp-build-symbols
    public static string Edition()
    {
#if DEBUG
        return "test";
#else
        return "live";
#endif
    }
}
