// Comments, blank lines and regions stay where they were in a body.
FUNCTION Net(nGross AS INT, /* percent */ nTax AS INT) AS INT
    /* The tax office
       rounds down. */
    VAR nNet := nGross * 100 / ; // scaled first
        (100 + nTax)

#region Checks
    IF nNet < 0 // a refund
        // Nothing to do yet
    ELSE // a sale
        nNet += /* no fee */ 0
    ENDIF // checked
#endregion

    RETURN nNet // whole units

FUNCTION Start() AS VOID
    FOR VAR i := 1 TO 2 // two samples
        Console.WriteLine(Net(121 * i, ; // gross
            21)) // tax
        // Last in the loop
    NEXT
