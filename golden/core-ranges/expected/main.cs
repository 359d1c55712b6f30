// An Index or a Range counts from 1 in an array, and includes its end. In a string or a list it keeps .NET's meaning.
using System;
using System.Collections.Generic;

public static partial class Functions
{
    public static void Show(int[] items) => Console.WriteLine(string.Join(",", items));

    public static Range Middle()
    {
        Console.Write("middle ");
        return 2..^2;
    }

    public static Index Second()
    {
        Console.Write("second ");
        return 2;
    }
}

public class Ruler
{
    public int Length => 10;

    public string Slice(int start, int count) => $"{count} from {start}";
}

public static partial class Functions
{
    public static unsafe void Start()
    {
        var items = new[] { 10, 20, 30, 40 };
        Index last = ^1;
        Index third = 3;
        Console.WriteLine(
            $"{items[last.IsFromEnd ? last : last.Value - 1]} {items[third.IsFromEnd ? third : third.Value - 1]} {items[^2]}"
        );
        items[third.IsFromEnd ? third : third.Value - 1] = 33;
        Index index;
        items[(index = Second(), index.IsFromEnd ? index : index.Value - 1).Item2] += 2;
        Show(items);

        Show(items[1..3]);
        Show(items[..2]);
        Show(items[2..]);
        Range range;
        Show(
            items[
                (
                    range = third..last,
                    (
                        range.Start.IsFromEnd ? range.Start
                            : range.Start.Value == 0 ? 0
                            : range.Start.Value - 1
                    )..(
                        range.End.IsFromEnd
                            ? ^(range.End.Value == 0 ? 0 : range.End.Value - 1)
                            : range.End
                    )
                ).Item2
            ]
        );
        Range part = 2..3;
        Show(
            items[
                (
                    part.Start.IsFromEnd ? part.Start
                        : part.Start.Value == 0 ? 0
                        : part.Start.Value - 1
                )..(part.End.IsFromEnd ? ^(part.End.Value == 0 ? 0 : part.End.Value - 1) : part.End)
            ]
        );
        part = ..2;
        Show(
            items[
                (
                    part.Start.IsFromEnd ? part.Start
                        : part.Start.Value == 0 ? 0
                        : part.Start.Value - 1
                )..(part.End.IsFromEnd ? ^(part.End.Value == 0 ? 0 : part.End.Value - 1) : part.End)
            ]
        );
        part = ^2..;
        Show(
            items[
                (
                    part.Start.IsFromEnd ? part.Start
                        : part.Start.Value == 0 ? 0
                        : part.Start.Value - 1
                )..(part.End.IsFromEnd ? ^(part.End.Value == 0 ? 0 : part.End.Value - 1) : part.End)
            ]
        );
        Range range2;
        Show(
            items[
                (
                    range2 = Middle(),
                    (
                        range2.Start.IsFromEnd ? range2.Start
                            : range2.Start.Value == 0 ? 0
                            : range2.Start.Value - 1
                    )..(
                        range2.End.IsFromEnd
                            ? ^(range2.End.Value == 0 ? 0 : range2.End.Value - 1)
                            : range2.End
                    )
                ).Item2
            ]
        );

        part = 1..3;
        Console.WriteLine("hello"[part] + "hello"[^1].ToString());
        var list = new List<int> { 1, 2, 3, 4 };
        Console.WriteLine(list[third]);

        Console.WriteLine(new Ruler()[2..^1].ToUpper());
        Console.WriteLine("hello".AsMemory()[3..]);

        Span<int> onStack = stackalloc int[] { 7, 8, 9 };
        Console.WriteLine(onStack[1..].Length);
    }

    private static void Main() => Start();
}
