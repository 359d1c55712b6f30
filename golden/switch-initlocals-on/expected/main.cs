using System;

public static partial class Functions
{
    // With /initlocals, a local is cleared each time its declaration is reached.
    public static void Start()
    {
        for (var nDay = 1; nDay <= 3; nDay++)
        {
            int nSold = 0;
            nSold += nDay;
            Console.WriteLine(nSold);
        }
    }

    private static void Main() => Start();
}
