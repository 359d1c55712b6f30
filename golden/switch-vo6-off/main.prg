// Without /vo6, the run-time flag is off; the compiler itself treats a pointer to a function as a PTR either way.
FUNCTION Compare(nLeft AS INT, nRight AS INT) AS INT STRICT
    RETURN nLeft - nRight

FUNCTION Start() AS VOID
    LOCAL pCompare AS Compare PTR
    ? pCompare == NULL_PTR
    ? __VO6__
