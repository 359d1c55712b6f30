using System;

namespace App.Exe;

public static partial class Functions
{
    private static void Main()
    {
        try
        {
            Start();
        }
        finally
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }
    }
}
