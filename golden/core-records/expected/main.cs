// Records, primary constructors and deconstruction.
using System;
using System.Collections.Generic;

public record Item(string Code, int Count = 1)
{
    public int Twice() => Count * 2;
}

public record struct Point(int X, int Y);

public record Box<T>(T Content)
    where T : struct;

public record Party
{
    public string Name { get; init; }
}

public record Customer : Party
{
    public int Credit { get; set; }
}

public class Counter(int start, string label)
{
    private int doubled = start * 2;
    // In an initializer, the parameter hides the property of its name.
    public string Label { get; set; } = label + "!";

    public Counter()
        : this(1, "one") { }

    public string Describe()
    {
        start += 1;
        return $"{Label} {doubled} {start}";
    }
}

public static class Versions
{
    public static void Deconstruct(this Version version, out int major, out int minor)
    {
        major = version.Major;
        minor = version.Minor;
    }
}

public static partial class Functions
{
    public static bool AreEqual<T>(T a, T b)
        where T : IEquatable<T>
    {
        return a.Equals(b);
    }

    public static void Start()
    {
        var item = new Item("bolt", 2);
        (var code, var count) = item;
        item.Deconstruct(out var sameCode, out _);
        Console.WriteLine($"{code} {count} {sameCode} {item.Twice()} {item}");
        Console.WriteLine(item == new Item("bolt", 2));
        Console.WriteLine(item != new Item("bolt"));
        Console.WriteLine(AreEqual(item, new Item("bolt", 2)));
        new Item("nut", 7).Deconstruct(out code, out count);
        new Item("pin", count + 1).Deconstruct(out _, out count);
        Console.WriteLine($"{code} {count}");

        var point = new Point(1, 2);
        point.X = 5;
        (int x, long y) = point;
        Console.WriteLine(x + y);
        Console.WriteLine(point == new Point(5, 2));
        Console.WriteLine(point != new Point());

        Console.WriteLine(new Box<int>(4).Content);
        Console.WriteLine(new Customer { Name = "Ann", Credit = 9 });
        Console.WriteLine(new Counter().Describe());

        new Version(3, 1).Deconstruct(out var major, out var minor);
        (var key, _) = new KeyValuePair<string, int>("k", 1);
        Console.WriteLine($"{major}.{minor} {key}");
    }

    private static void Main() => Start();
}
