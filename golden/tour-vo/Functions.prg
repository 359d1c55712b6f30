//# Untyped parameters | vo-clipper-signatures
FUNCTION Greet(cName, cEnd)
    Default(@cName, "you")
    RETURN "Hello " + cName + cEnd

//# A routine that counts its arguments | vo-clipper-signatures
FUNCTION Sum() CLIPPER
    LOCAL nSum := 0 AS INT
    FOR VAR i := 1 TO PCount()
        nSum += _GetMParam(i)
    NEXT
    RETURN nSum

//# REF | vo-typed-calls
PROCEDURE Twice(nValue REF INT)
    nValue *= 2

//# STATIC LOCAL | vo-plain-function
FUNCTION NextNumber() AS INT
    STATIC LOCAL nLast := 100 AS INT
    RETURN ++nLast

//# Windows API | vo-native-calls
_DLL FUNCTION GetTickCount() AS DWORD PASCAL:KERNEL32.GetTickCount
