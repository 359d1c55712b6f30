// With /vo11 and /vo4, a fraction is rounded when it becomes an integer.
FUNCTION Start() AS VOID
    LOCAL rLow := 2.5, rHigh := 3.5 AS REAL8
    LOCAL fPrice := 7.8 AS FLOAT
    LOCAL uPrice := 7.8 AS USUAL
    LOCAL n AS INT
    ? (INT) rLow, (INT) rHigh
    ? (INT) fPrice
    n := uPrice
    ? n
