// YIELD, ASYNC and AWAIT, in functions, lambdas and loops.
using System;
using System.Collections.Generic;
using System.Threading.Tasks;

public static partial class Functions
{
    public static IEnumerable<int> Instalments(int nTotal, int nSize)
    {
        while (true)
        {
            if (nTotal <= nSize)
            {
                yield return nTotal;
                yield break;
            }
            yield return nSize;
            nTotal -= nSize;
        }
    }

    public static async Task<int> Fee(int nAmount)
    {
        await Task.Yield();
        return nAmount / 10;
    }

    public static async IAsyncEnumerable<int> Fees()
    {
        foreach (var nAmount in Instalments(250, 100))
        {
            yield return await Fee(nAmount);
        }
    }

    public static async Task Report()
    {
        await foreach (var nFee in Fees())
        {
            Console.WriteLine(nFee);
        }
        var aBoth = await Task.WhenAll(Fee(30), Task.Run(() => 4));
        Console.WriteLine(aBoth[0] * 10 + aBoth[1] + await Fee(1000));
    }

    public static void Start()
    {
        Report().GetAwaiter().GetResult();
    }

    private static void Main() => Start();
}
