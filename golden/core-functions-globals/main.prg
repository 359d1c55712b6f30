// Stock figures for one warehouse.
USING System.Text

DEFINE MAX_BINS := 4
DEFINE DOUBLE_BINS := max_bins * 2
DEFINE TITLE := "Stock" + " list"
DEFINE FIRST_DAY := DateTime{2024, 3, 1}
GLOBAL nCalls, nErrors AS INT // both are INT
GLOBAL CONST LIMIT := 10 AS BYTE
GLOBAL DIM aBins[MAX_BINS] AS INT
STATIC GLOBAL cUnit := "kg" AS STRING

#region Helpers
/// <summary>A weight with its unit.</summary>
STATIC FUNCTION Weight(n AS INT) AS STRING
    ncalls++
    RETURN n:ToString() + " " + CUNIT

PROCEDURE Fill(nFirst, nStep := 1 AS INT)
    FOR VAR i := 1 TO MAX_BINS
        aBins[i] := nFirst + (i - 1) * nStep
    NEXT
    RETURN
#endregion

FUNCTION Shout(SELF cText AS STRING) AS STRING => cText:ToUpper()

FUNCTION Start() AS INT
    Fill(5)
    Console.WriteLine(TITLE:Shout() + " " + DOUBLE_BINS:ToString() + " " + FIRST_DAY:Month:ToString())
    Console.WriteLine(Weight(aBins[4]))
    Console.WriteLine(Describe())
    Console.WriteLine(nCalls + nErrors + LIMIT)
    RETURN 0
