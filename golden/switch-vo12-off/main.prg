// Without /vo12, dividing two integers gives an integer.
FUNCTION Start() AS VOID
    LOCAL nCakes := 7, nGuests := 2 AS INT
    LOCAL uCakes := 7 AS USUAL
    ? Str(nCakes / nGuests, 4, 1)
    ? Str(uCakes / nGuests, 4, 1) // a USUAL always keeps the fraction
    nCakes /= nGuests // and /= never does
    ? nCakes
