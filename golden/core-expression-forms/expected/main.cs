// The rarer ways to write an expression.
using System;
using System.Collections.Generic;
using System.Linq;

public enum Color
{
    Red,
    Green,
}

public class Size
{
    public int Width;
    public int Height;
    public bool IsOpen;

    public int Scaled(int factor) => Width * factor;
}

public class Frame
{
    public Size Inner = new Size();
    public List<int> Marks = new List<int>();
}

public delegate void Splitter(ref int whole, out int half);

public static partial class Functions
{
    public static Size Logged(Frame frame)
    {
        Console.Write("logged ");
        return frame.Inner;
    }

    public static void Start()
    {
        var frame = new Frame
        {
            Inner = {
                Width = 2,
                Height = 3,
                IsOpen = false || true
            },
            Marks = { 4, 5 },
        };
        Console.WriteLine($"{frame.Inner.Width} {frame.Inner.IsOpen} {frame?.Marks?[1]}");

        // Inside the parentheses, a member comes before a local of its name.
        var height = 100;
        var extra = 1;
        Size subject;
        Console.WriteLine(
            (
                subject = Logged(frame),
                subject.Width * subject.Height + subject.Scaled(10) + extra
            ).Item2
        );

        object thing = frame;
        Console.WriteLine((thing as Frame).Marks.Count + height);
        Color shade = Color.Green;
        thing = shade;
        Console.WriteLine(
            $"{shade == Color.Green} {shade != Color.Green} {object.Equals(thing, Color.Red)} {object.Equals(thing, Color.Green)}"
        );

        Splitter split = (ref int whole, out int half) =>
        {
            half = whole / 2;
            whole -= half;
        };
        int amount = 64;
        split(ref amount, out _);
        split(ref amount, out _);
        split(ref amount, out int rest);
        split(whole: ref amount, half: out extra);
        Console.WriteLine($"{amount} {rest} {extra}");

        Func<int, int> twice = (int n) => n * 2;
        Func<int, int> thrice = (int n) => n * 3;
        Console.WriteLine(twice(thrice(1)) + default(int) + 1);
        Console.WriteLine(typeof(Dictionary<,>).Name + " " + typeof(List<>).Name);

        var numbers = new[] { 3, 1, 2 };
        var boxed = new object[] { 1, 2 };
        var sums =
            from a in numbers
            from int b in boxed
            let sum = a + b
            where sum > 3
            orderby sum descending, a
            select sum * 10 + a;
        Console.WriteLine(string.Join(",", sums));
        var matches =
            from a in numbers
            join int b in boxed on a equals b into found
            select found.Count();
        Console.WriteLine(string.Join(",", matches));
        var groups =
            from a in numbers
            group a by a % 2 into kind
            select new { kind.Key, Total = kind.Sum() };
        Console.WriteLine(string.Join(",", groups));
    }

    private static void Main() => Start();
}
