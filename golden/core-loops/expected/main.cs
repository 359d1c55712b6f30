// DO WHILE, REPEAT and FOREACH, which assigns an existing variable when it declares none.
using System;
using System.Collections.Generic;

public static partial class Functions
{
    public static void Start()
    {
        var nStock = 20;
        while (nStock > 0)
        {
            nStock -= 6;
            if (nStock == 8)
            {
                continue;
            }
            Console.Write($"{nStock};");
        }
        Console.WriteLine();

        var nTries = 0;
        do
        {
            nTries++;
            if (nTries < 3)
            {
                continue; // goes to the test
            }
            Console.WriteLine("not reached");
        } while (!(nTries >= 2 || nStock > 0));
        Console.WriteLine(nTries);

        string cCity = "none";
        foreach (var item in new List<string> { "Delft", "Gouda", "Breda" })
        {
            cCity = item;
            if (cCity.StartsWith("G"))
            {
                break;
            }
        }
        Console.WriteLine(cCity);

        var oPrices = new SortedDictionary<string, int>
        {
            { "tea", 3 },
            { "coffee", 4 },
        };
        foreach (var oPair in oPrices)
        {
            Console.WriteLine(oPair.Key + "=" + oPair.Value.ToString());
        }
    }

    private static void Main() => Start();
}
