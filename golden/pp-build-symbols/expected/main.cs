// An #ifdef on a build symbol keeps both branches.
// #include "trace.xh"

using System;

public static partial class Functions
{
#if DEBUG
    public static string Edition()
    {
        return "debug";
    }
#else
    public static string Edition()
    {
        return "release";
    }
#endif

    public static void Start()
    {
        #region Greeting
        Console.WriteLine(Edition());
        #endregion
        for (var attempt = 1; attempt <= RETRIES; attempt++)
        {
#if DEBUG
            Console.WriteLine("trace: " + attempt.ToString());
#endif
#if !DEBUG
            // Customers see progress instead.
            Console.WriteLine("attempt {0}", attempt);
#endif
        }
        // #ifdef DEMO
        // Console.WriteLine("demo")
        // #endif
        // #ifdef DEBUG
        // IF RETRIES > 0
        // #else
        if (RETRIES > 2)
        {
            // #endif
            Console.WriteLine("patient");
        }
        // #ifdef DEBUG
        // this was never finished
        // #endif
    }

    private static void Main() => Start();

#if DEBUG
    internal const int RETRIES = 1;
#else
    internal const int RETRIES = 3;
#endif
}
