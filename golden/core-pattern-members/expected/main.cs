// X# finds the members of a pattern in any letter case.
using System;
using System.Collections;

public class Pile : IEnumerable
{
    public string cAll = "";

    public void ADD(string cName, int nTimes = 1)
    {
        cAll += cName + nTimes.ToString();
    }

    public IEnumerator GetEnumerator() => cAll.GetEnumerator();
}

public class Countdown : IDisposable
{
    private int nLeft = 4;

    public Countdown getenumerator() => this;

    public bool MOVENEXT() => --nLeft > 0;

    public int current => nLeft;

    public void Dispose() => Console.WriteLine("disposed");

    public void deconstruct(out int nFirst, out string cSecond)
    {
        nFirst = nLeft;
        cSecond = "left";
    }
}

public static partial class Functions
{
    public static void Start()
    {
        Console.WriteLine(
            new Func<Pile>(() =>
            {
                Pile collection = new Pile();
                collection.ADD("a");
                collection.ADD("b", 2);
                return collection;
            })().cAll
        );
        {
            using var enumerator = new Countdown().getenumerator();
            while (enumerator.MOVENEXT())
            {
                long nStep = (long)enumerator.current;
                if (nStep == 2)
                {
                    continue;
                }
                Console.WriteLine(nStep);
            }
        }
        new Countdown().deconstruct(out var nCount, out var cWord);
        Console.WriteLine(nCount.ToString() + cWord);
    }

    private static void Main() => Start();
}
