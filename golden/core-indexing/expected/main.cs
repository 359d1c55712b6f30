// Arrays count from 1; strings, lists and other indexers do not, and neither does an index from the end.
using System;
using System.Collections.Generic;

public static partial class Functions
{
    public static void Start()
    {
        var aDays = new[] { "mon", "tue", "wed" };
        var i = 1;
        Console.WriteLine(aDays[0] + aDays[i] + aDays[aDays.Length - 1] + aDays[^1]);
        Console.WriteLine(aDays[i++ - 1] + aDays[i - 1]);

        var oDays = new List<string>(aDays);
        Console.WriteLine(oDays[1] + oDays.ToArray()[0] + aDays[1][1].ToString());
        Console.WriteLine("a,b,c".Split(',')[1]);

        var aGrid = new int[2, 3];
        aGrid[1, 2] = 6;
        Console.WriteLine(aGrid.GetValue(1, 2));

        var aRows = new List<int[]> { new int[5], new[] { 7, 8 } };
        Console.WriteLine(aRows[0].Length + aRows[0][4] + aRows[1][0]);

        int[] aFixed = new int[3];
        uint nLast = 3;
        aFixed[nLast - 1] = 9;
        Console.WriteLine(string.Join(",", aFixed));
        Console.WriteLine(aDays[((i & 1) | 1) - 1] + aDays[(i > 1 ? 3 : 2) - 1]);
    }

    private static void Main() => Start();
}
