// With /vo6, a pointer to a function is a plain PTR.
FUNCTION Compare(nLeft AS INT, nRight AS INT) AS INT STRICT
    RETURN nLeft - nRight

FUNCTION Start() AS VOID
    LOCAL pCompare AS Compare PTR
    ? pCompare == NULL_PTR
    ? __VO6__
