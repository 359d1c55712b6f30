using System;

public static partial class Functions
{
    // In Core, ? starts a new line and then writes its values with spaces between them; ?? stays on the line.
    public static void Start()
    {
        string cMissing = null;
        Console.Write("Stock");
        Console.Write($"\r\nbolts {12} {true}");
        Console.Write(" and x");
        Console.Write("\r\n{0} stays");
        Console.Write($"\r\n{cMissing} after nothing");
        Console.WriteLine();
        Console.Write("end");
    }

    private static void Main() => Start();
}
