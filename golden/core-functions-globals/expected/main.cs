// Stock figures for one warehouse.
using System;
using static Functions;
using static MainFunctions;

public static partial class Functions
{
    public const int MAX_BINS = 4;
    public const int DOUBLE_BINS = MAX_BINS * 2;
    public const string TITLE = "Stock" + " list";
    public static readonly DateTime FIRST_DAY = new DateTime(2024, 3, 1);
    public static int nCalls;
    public static int nErrors; // both are INT
    public const byte LIMIT = 10;
    public static int[] aBins = new int[MAX_BINS];
    internal static string cUnit = "kg";
}

#region Helpers
internal static class MainFunctions
{
    /// <summary>A weight with its unit.</summary>
    internal static string Weight(int n)
    {
        nCalls++;
        return n.ToString() + " " + cUnit;
    }
}

public static partial class Functions
{
    public static void Fill(int nFirst, int nStep = 1)
    {
        for (var i = 1; i <= MAX_BINS; i++)
        {
            aBins[i - 1] = nFirst + (i - 1) * nStep;
        }
    }
}
#endregion

public static partial class Functions
{
    public static string Shout(this string cText) => cText.ToUpper();

    public static int Start()
    {
        Fill(5);
        Console.WriteLine(
            TITLE.Shout() + " " + DOUBLE_BINS.ToString() + " " + FIRST_DAY.Month.ToString()
        );
        Console.WriteLine(Weight(aBins[3]));
        Console.WriteLine(Describe());
        Console.WriteLine(nCalls + nErrors + LIMIT);
        return 0;
    }

    private static int Main() => Start();
}
