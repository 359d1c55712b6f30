using System;

public static partial class Functions
{
    // Comments, blank lines and regions stay where they were in a body.
    public static int Net(int nGross, int nTax /* percent */)
    {
        /* The tax office
           rounds down. */
        var nNet =
            nGross
            * 100 // scaled first
            / (100 + nTax);

        #region Checks
        if (nNet < 0) // a refund
        {
            // Nothing to do yet
        }
        else // a sale
        {
            nNet += 0 /* no fee */;
        } // checked
        #endregion

        return nNet; // whole units
    }

    public static void Start()
    {
        for (var i = 1; i <= 2; i++) // two samples
        {
            Console.WriteLine(
                Net(
                    121 * i, // gross
                    21
                )
            ); // tax
            // Last in the loop
        }
    }

    private static void Main() => Start();
}
