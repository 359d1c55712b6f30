// A LOCAL in a loop keeps its value from pass to pass, unless a delegate holds it: then each pass has its own.
using System;
using System.Collections.Generic;

public static partial class Functions
{
    public static void Start()
    {
        var oReaders = new List<Func<int>>();
        int nKept = 0;
        for (var nPass = 1; nPass <= 3; nPass++)
        {
            int nOwn = 0;
            nKept += nPass;
            nOwn += nKept;
            oReaders.Add(() => nOwn);
        }
        for (var nPass = 1; nPass <= 2; nPass++)
        {
            int nHeld = 0;

            int Held()
            {
                return nHeld;
            }

            nHeld += nPass * 10;
            oReaders.Add(Held);
        }
        foreach (var oReader in oReaders)
        {
            Console.WriteLine(oReader());
        }
    }

    private static void Main() => Start();
}
