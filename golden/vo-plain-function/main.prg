// Typical VO code, with arrays, dates and runtime calls, comes out as plain C#.
FUNCTION Expiring(aLicences AS ARRAY, dToday AS DATE, nNotice := 14 AS INT) AS STRING
    // In the order of the list
    LOCAL cNames := "" AS STRING
    LOCAL i AS DWORD
    FOR i := 1 UPTO ALen(aLicences)
        IF aLicences[i, 2] - dToday <= nNotice // time to renew
            cNames += upper(alltrim(aLicences[I, 1])) + ","
        ENDIF
    NEXT
    RETURN cnames:trimend(c',')

FUNCTION Start() AS VOID
    LOCAL aLicences AS ARRAY
    aLicences := {{" editor ", 2024.03.10}, {"backup", 2024.06.01}, {"mail", 2024.03.20}}
    ? Expiring(aLicences, 2024.03.01)
    ? Expiring(aLicences, 2024.03.01, 30)
