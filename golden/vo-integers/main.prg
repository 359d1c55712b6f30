// Outside Core, two integers of one type keep it, a shift keeps its left type, and mixed signs take the left type.
PROCEDURE Show(oValue AS OBJECT)
    ? oValue:ToString(), oValue:GetType():Name

FUNCTION Start() AS VOID
    LOCAL bLeft := 200, bRight := 100 AS BYTE
    LOCAL dwCount := 3 AS DWORD
    LOCAL nChange := -5 AS INT

    Show(bLeft + bRight)
    Show(bLeft + 100)
    Show(bLeft << 1)
    Show(dwCount + nChange)
    Show(nChange + dwCount)
    Show(dwCount - 4)
    Show(~bRight)
    Show(_AND(bLeft, bRight))
    Show((WORD) -1)
    Show(LOGIC(_CAST, nChange))
    Show(BYTE(_CAST, nChange))
