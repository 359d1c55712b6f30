using System;
using System.Threading;
using System.Timers;
using Timer = System.Threading.Timer;

public class Report
{
    // These hide a function and a type inside the class.
    public int Total(int n)
    {
        return -1;
    }

    public string Math => "algebra";

    public void Show()
    {
        Console.WriteLine(Functions.Total(2));
        Console.WriteLine(Total(2));
        Console.WriteLine(System.Math.Abs(-3));
    }
}

public static partial class Functions
{
    public static int Total(int n)
    {
        return n * 10;
    }

    public static void Start()
    {
        new Report().Show();
        Console.WriteLine(typeof(Timer).FullName);
        Console.WriteLine(typeof(System.Timers.Timer).FullName);
        Console.WriteLine(typeof(ElapsedEventArgs).Name);
    }

    private static void Main() => Start();
}
