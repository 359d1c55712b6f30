// _DLL functions of the C library, with PSZ and pointer arguments.
_DLL FUNCTION TextLength(pszText AS PSZ) AS INT STRICT:libc.strlen
_DLL FUNCTION ToNumber(pszText AS PSZ) AS INT STRICT:libc.atoi
_DLL FUNCTION Fill(pTarget AS PTR, nByte AS INT, nCount AS INT64) AS PTR STRICT:libc.memset

FUNCTION Start() AS VOID
    LOCAL cNumber := "123" AS STRING
    ? TextLength(String2Psz(cNumber + "45")), ToNumber(PSZ("77")), ToNumber(Cast2Psz(cNumber))

    LOCAL nAllSet := 0 AS INT
    Fill(@nAllSet, 255, 4)
    ? nAllSet
