VOSTRUCT Corner
    MEMBER x AS SHORT
    MEMBER y AS SHORT

VOSTRUCT Frame ALIGN 1
    MEMBER bKind AS BYTE
    MEMBER lVisible AS LOGIC // four bytes
    MEMBER DIM abName[3] AS BYTE
    MEMBER DIM aCorners[2] IS Corner

UNION Cell
    MEMBER dwAll AS DWORD
    MEMBER DIM abParts[4] AS BYTE

_DLL FUNCTION TickCount() AS DWORD PASCAL:kernel32.GetTickCount
_DLL FUNCTION lstrlenA(pszText AS PSZ) AS INT STRICT:kernel32.lstrlenA ANSI

_DLL FUNCTION wsprintfA(pszOut AS PSZ, pszFormat AS PSZ, ...) AS INT STRICT:user32.wsprintfA ANSI

FUNCTION FormatThrice(pszOut AS PSZ, pszFormat AS PSZ, nValue AS INT) AS VOID
    wsprintfA(pszOut, pszFormat)
    wsprintfA(pszOut, pszFormat, nValue, nValue + 1)
    wsprintfA(pszOut, pszFormat, __arglist(nValue))

VOSTRUCT Spaced ALIGN 8
    MEMBER wFirst AS WORD
    MEMBER wSecond AS WORD

FUNCTION Width(/* in */ pFrame AS Frame) AS INT
    RETURN pFrame.aCorners[2].x - pFrame.aCorners[1].x

FUNCTION Start() AS VOID
    LOCAL sFrame IS Frame
    LOCAL sCell IS Cell
    sFrame.aCorners[1].x := 3
    sFrame.aCorners[2].x := 10
    sFrame.lVisible := TRUE
    sCell.dwAll := 0x0102
    Console.WriteLine(NTrim(_sizeof(Frame)) + " " + NTrim(Width(@sFrame)) + " " + NTrim(sCell.abParts[2]))
    // For one platform, the compiler counts eight bytes for each member. A size has no sign.
    Console.WriteLine(_sizeof(Spaced))
    Console.WriteLine(_sizeof(Corner) - SLen("12345") > 0)
    VAR nSize := _sizeof(Corner)
    Console.WriteLine(nSize:GetType():Name)
