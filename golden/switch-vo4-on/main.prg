// With /vo4, numbers change sign and size without a cast, in arguments too.
FUNCTION LowByte(b AS BYTE) AS STRING
    RETURN b:ToString()

FUNCTION Start() AS VOID
    LOCAL dwFlags := 0xFFFFFFFE AS DWORD
    LOCAL rPrice := 7.9 AS REAL8
    LOCAL n AS INT
    n := dwFlags
    ? n
    n := rPrice
    ? n
    n += 300
    ? LowByte(n)
    dwFlags := n - 308
    ? dwFlags:ToString()
