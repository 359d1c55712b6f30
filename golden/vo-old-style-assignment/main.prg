// With /allowoldstyleassignments, = assigns as a statement and compares anywhere else.
FUNCTION Start() AS VOID
    LOCAL nCount AS INT, lSame AS LOGIC, i AS INT
    nCount = 2
    lSame = (nCount = 2)
    FOR i = 1 TO 3
        nCount = nCount + i
    NEXT
    ? nCount, lSame, nCount = 9
