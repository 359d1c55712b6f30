// Without /vo4, a change of sign or a smaller size is written as a cast, and /vo11 rounds nothing.
FUNCTION Start() AS VOID
    LOCAL dwFlags := 0xFFFFFFFE AS DWORD
    LOCAL rPrice := 7.9 AS REAL8
    LOCAL siChange := -1 AS SHORT
    ? (INT) dwFlags, (INT) rPrice
    dwFlags := siChange // a larger size needs none
    ? dwFlags:ToString()
