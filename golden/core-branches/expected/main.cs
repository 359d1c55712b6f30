using System;

public static partial class Functions
{
    // IF and DO CASE become if-chains, so EXIT inside a CASE leaves the loop around it.
    public static string Band(int nWeight)
    {
        if (nWeight <= 0)
        {
            return "empty";
        }
        else if (nWeight < 20) // letters
        {
            return "light";
        }
        else
        {
            return "heavy";
        }
    }

    public static void Start()
    {
        foreach (int nWeight in new[] { 0, 5, 13, 40, 999, 7 })
        {
            if (nWeight == 999)
            {
                // End of the batch
                break;
            }
            else if (nWeight == 13)
            {
                continue;
            }
            else if (nWeight != 0)
            {
                Console.Write("parcel ");
            }
            Console.WriteLine(Band(nWeight));
        }
        if (Band(1) == "light")
        {
            Console.WriteLine("done");
        }
    }

    private static void Main() => Start();
}
