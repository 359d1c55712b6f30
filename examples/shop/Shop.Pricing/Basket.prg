#include "Pricing.xh"

BEGIN NAMESPACE Shop.Pricing

/// <summary>The lines of one order.</summary>
CLASS Basket
    // Each line is {article, quantity, unit price in cents}
    PROTECT aLines := {} AS ARRAY

    METHOD Add(cArticle AS STRING, nQuantity AS INT, nCents AS INT) AS VOID
        AAdd(SELF:aLines, {Upper(AllTrim(cArticle)), nQuantity, nCents})
        RETURN

    ACCESS Count AS INT
        RETURN (INT) ALen(SELF:aLines)

    ACCESS TotalCents AS INT
        LOCAL nTotal := 0 AS INT
        LOCAL n AS INT
        FOR n := 1 UPTO SELF:Count
            nTotal += LineCents(SELF:aLines[n, 2], SELF:aLines[n, 3])
        NEXT
        RETURN nTotal

    METHOD Describe(nLine AS INT) AS STRING
        LOCAL aLine := SELF:aLines[nLine] AS ARRAY
        RETURN PadR(aLine[1], 12) + Str(aLine[2], 4) + Str(LineCents(aLine[2], aLine[3]), 8)

END CLASS

END NAMESPACE

FUNCTION LineCents(nQuantity AS INT, nCents AS INT) AS INT
    LOCAL nAmount := nQuantity * nCents AS INT
    IF nQuantity >= BULK_QUANTITY
        nAmount -= nAmount * BULK_DISCOUNT / 100   // whole cents only
    ENDIF
    RETURN nAmount
