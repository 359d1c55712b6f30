using System;

public static partial class Functions
{
    // TRY with typed, filtered and untyped CATCH; a TRY with no handler swallows everything.
    public static void Post(int nAmount)
    {
        try
        {
            if (nAmount < 0)
            {
                throw new ArgumentException("negative");
            }
            Console.WriteLine(100 / nAmount);
        }
        catch (ArgumentException e) when (nAmount < -10)
        {
            Console.WriteLine("very " + e.Message);
        }
        catch (DivideByZeroException)
        {
            Console.WriteLine("zero");
        }
        catch (Exception e)
        {
            Console.WriteLine("passing on " + e.Message);
            throw;
        }
        finally
        {
            Console.WriteLine("closed");
        }
    }

    public static void Start()
    {
        Post(4);
        Post(0);
        Post(-20);
        try
        {
            Post(-1);
            Console.WriteLine("not reached");
        }
        catch { }
        Console.WriteLine("still here");
    }

    private static void Main() => Start();
}
