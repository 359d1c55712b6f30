// Type{} with object and collection initializers, anonymous types and tuples.
using System;
using System.Collections.Generic;

public class Invoice
{
    public int Number { get; set; }
    public List<string> Lines { get; set; } = new List<string>();

    public Invoice() { }

    public Invoice(int nNumber)
    {
        Number = nNumber;
    }
}

public static partial class Functions
{
    public static (int Low, int High) Bounds(int[] aValues)
    {
        return (aValues[0], aValues[aValues.Length - 1]);
    }

    public static void Start()
    {
        var oFirst = new Invoice(7);
        var oSecond = new Invoice { Number = 8, Lines = { "nuts", "bolts" } };
        Console.WriteLine(oFirst.Number + oSecond.Number + oSecond.Lines.Count);

        var oByCode = new Dictionary<string, Invoice>
        {
            { "a", oFirst },
            { "b", oSecond },
        };
        Console.WriteLine(oByCode["b"].Lines[1]);

        var oRow = new { Town = "Delft", number = oFirst.Number };
        Console.WriteLine($"{oRow.Town} {oRow.number}");

        var oBounds = Bounds(new[] { 2, 5, 9 });
        (var nLow, var nHigh) = oBounds;
        (string cUnit, int nCount) = ("box", 3);
        Console.WriteLine($"{oBounds.High} {oBounds.Item1} {nLow + nHigh} {nCount} {cUnit}");
        var oNamed = (Code: "x", Size: 4);
        Console.WriteLine(oNamed.Code + oNamed.Size.ToString());
        var oCopy = new Invoice { Number = oFirst.Number };
        Console.WriteLine(oCopy.Number);
    }

    private static void Main() => Start();
}
