// Lambdas, anonymous methods, method groups and local functions, with the variables that they capture.
using System;
using System.Collections.Generic;
using System.Linq;

public static partial class Functions
{
    public static bool IsOdd(int n)
    {
        return n % 2 == 1;
    }

    public static void Start()
    {
        var nTotal = 0;
        Action<int> oAdd = n => nTotal += n;
        Func<int, int, int> oLarger = (int a, int b) => a > b ? a : b;
        Func<int, string> oLabel = (int n) =>
        {
            if (n > 9)
            {
                return "many";
            }
            return "few";
        };
        oAdd(4);
        oAdd.Invoke(oLarger(3, 8));
        Console.WriteLine(oLabel(nTotal));

        int Scaled(int n)
        {
            return n * nTotal;
        }

        var aScaled = Enumerable.Range(1, 5).Where(IsOdd).Select(n => Scaled(n)).ToArray();
        Console.WriteLine(aScaled[1]);

        // FOR has one variable, and FOREACH one for each pass
        var oLater = new List<Func<int>>();
        for (var i = 1; i <= 2; i++)
        {
            oLater.Add(() => i);
        }
        foreach (var j in new[] { 1, 2 })
        {
            oLater.Add(() => j);
        }
        Console.WriteLine(string.Concat(oLater.Select(f => f())));
    }

    private static void Main() => Start();
}
