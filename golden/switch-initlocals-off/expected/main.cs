using System;

public static partial class Functions
{
    // Without /initlocals, a local that is declared in a loop keeps its value from pass to pass.
    public static void Start()
    {
        int nSold = 0;
        for (var nDay = 1; nDay <= 3; nDay++)
        {
            nSold += nDay;
            Console.WriteLine(nSold);
        }
    }

    private static void Main() => Start();
}
