// Tuple types and values.
using System;
using System.Collections.Generic;
using System.Linq;

public static partial class Functions
{
    public static (int Low, string Text) Named() => (1, "one");

    public static (int, int) Plain() => (3, 4);

    public static (int A, int B) Braced() => (A: 5, B: 6);

    public static void Start()
    {
        Console.WriteLine($"{Named().Text} {Plain().Item2} {Braced().B}");
        int a = 1;
        int b = 2;
        (a, b) = (b: b, a: a);
        var inferred = (a: a, b: b);
        inferred.b += 1;
        Console.WriteLine(inferred);
        Console.WriteLine(inferred == (2, 2));

        Console.WriteLine(new ValueTuple<int, string>(7, "seven").Item2);
        Console.WriteLine(new ValueTuple<int, int> { Item2 = 8 });
        (long, string) widened = (1, null);
        Console.WriteLine(widened.Item1.GetType().Name);
        Console.WriteLine((1, 2, 3, 4, 5, 6, 7, 8, (9, 10)).Item9.Item2);

        var rows = new List<(int Id, string Text)> { Named(), (2, "two") };
        Console.WriteLine(rows.Sum(row => row.Id));
        (_, var text) = rows[1];
        Console.WriteLine(text);
    }

    private static void Main() => Start();
}
