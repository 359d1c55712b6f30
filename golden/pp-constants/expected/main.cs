// A #define of a constant, in a header or in the file, keeps its name.
// #include "Shelf.xh"

using System;
using static Functions;
using static ShelfConstants;

public static partial class Functions
{
    internal const int WIDTH = 12; // of a label
    internal const string TITLE = "Shelf " + "A";
    // No parentheses, so it is not one operand beside a `*`.
    internal const int SPARE = 1 + 1;
}

public class Label
{
    public int Width => 5;

    public string Describe()
    {
        return string.Format("{0} of {1}", Width, WIDTH);
    }
}

public static partial class Functions
{
    public static void Start()
    {
        int capacity = 7;
        var counts = new int[SLOTS];
        counts[SLOTS - 1] = 1 + 1 * 10;
        Console.WriteLine(TITLE);
        Console.WriteLine(new Label().Describe());
        Console.WriteLine("{0} of {1} used", capacity, CAPACITY);
        Console.WriteLine("{0} and {1} spare", counts[SLOTS - 1], SPARE);
        // #define LAST_LEVEL LEVELS
        Console.WriteLine((LAST_LEVEL - 1) * SLOTS + 2);
        Console.WriteLine(Free(capacity));
        // #undef WIDTH
        // #define WIDTH 30
        Console.WriteLine(30);
    }

    private static void Main() => Start();

    internal const int LAST_LEVEL = LEVELS;
}
