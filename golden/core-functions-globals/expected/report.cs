using static ReportFunctions;

internal static class ReportFunctions
{
    // This file has a Weight of its own.
    internal static string Weight(int n)
    {
        return n.ToString() + " lb";
    }
}

public static partial class Functions
{
    public static string Describe()
    {
        return Weight(aBins[0]);
    }
}
