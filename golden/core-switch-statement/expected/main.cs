using System;

public static partial class Functions
{
    // SWITCH never falls through, but an empty CASE shares the next body; type patterns and WHEN carry over.
    public static int Rate(string cDay)
    {
        var nRate = 100;
        switch (cDay)
        {
            case "sat":
            case "sun":
                nRate = 150; // weekend
                break;
            case "holiday":
                break;
            case "strike":
                return 0;
            default:
                nRate += 1;
                break;
        }
        return nRate;
    }

    public static string Describe(object oValue)
    {
        switch (oValue)
        {
            case int n when n < 0:
                return "debit";
            case int n:
                return $"credit {n}";
            case string s:
                return s.ToUpper();
            case null:
                return "nothing";
        }
        return "other";
    }

    public static void Start()
    {
        Console.WriteLine(
            "{0} {1} {2} {3}",
            Rate("sat"),
            Rate("holiday"),
            Rate("strike"),
            Rate("mon")
        );
        foreach (var oValue in new object[] { -1, 8, "memo", null, 1.5 })
        {
            Console.WriteLine(Describe(oValue));
        }
        for (var i = 1; i <= 4; i++)
        {
            switch (i % 2)
            {
                case 0:
                    continue;
            }
            Console.Write(i);
        }
        Console.WriteLine($" {Fee(1, true)} {Fee(1, false)} {Fee(2, true)} {Fee(2, false)}");
    }

    private static void Main() => Start();

    // An EXIT goes on after the SWITCH, where the local may have no value yet.
    public static int Fee(int nZone, bool lFree)
    {
        int nFee = 0;
        switch (nZone)
        {
            case 1:
                if (lFree)
                {
                    break;
                }
                nFee = 5;
                break;
            default:
                nFee = 9;
                if (lFree)
                {
                    break;
                }
                return -1;
        }
        return nFee;
    }
}
