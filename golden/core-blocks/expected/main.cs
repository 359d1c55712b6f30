using System;
using System.Threading;

// BEGIN USING, LOCK, SCOPE, CHECKED and UNCHECKED, and USING VAR.
public class Session : IDisposable
{
    public string Name { get; set; }

    public Session(string cName)
    {
        Name = cName;
    }

    public void Dispose()
    {
        Console.WriteLine("close " + Name);
    }
}

public static partial class Functions
{
    public static void Start()
    {
        using var oOuter = new Session("outer");
        using (var oInner = new Session("inner"))
        {
            lock (oInner)
            {
                Console.WriteLine(Monitor.IsEntered(oInner));
            }
        }
        using (new Session("unnamed"))
        {
            Console.WriteLine("working");
        }

        {
            var cNote = "first";
            Console.WriteLine(cNote);
        }
        {
            var cNote = 2;
            Console.WriteLine(cNote);
        }

        var nLargest = int.MaxValue;
        unchecked
        {
            Console.WriteLine(nLargest + 1);
        }
        try
        {
            checked
            {
                Console.WriteLine(unchecked(nLargest + 2));
                Console.WriteLine(nLargest + 3);
            }
        }
        catch (OverflowException)
        {
            Console.WriteLine("overflow");
        }
    }

    private static void Main() => Start();
}
