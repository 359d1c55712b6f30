// PSZ, DIM, VOSTRUCT values and pointers, and a conversion that reads through a pointer.
VOSTRUCT Reading
    MEMBER nValue AS INT
    MEMBER DIM aFlags[2] AS BYTE

PROCEDURE Adjust(pReading AS Reading)
    pReading.nValue += 1
    pReading:aFlags[2] := 9

FUNCTION Start() AS VOID
    LOCAL sReading IS Reading
    sReading.nValue := 41
    Adjust(@sReading)
    ? sReading.nValue, sReading.aFlags[2]

    LOCAL pHeap AS Reading
    pHeap := MemAlloc(_SIZEOF(Reading))
    pHeap.nValue := 6
    Adjust(pHeap)
    LOCAL pRaw := pHeap AS PTR
    ? INT(pRaw), pRaw != NULL_PTR
    MemFree(pHeap)

    LOCAL pszText := String2Psz("ABC") AS PSZ
    ? pszText[1], PszLen(pszText), Psz2String(pszText)

    LOCAL DIM aBuffer[4] AS BYTE
    MemSet(@aBuffer, 65, 3)
    aBuffer[2] := 66
    ? Mem2String(@aBuffer[1], 3)
