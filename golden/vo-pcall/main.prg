// PCall calls through a pointer with the signature of the function that gives the pointer its type.
USING System.Runtime.InteropServices

DELEGATE Combine(nLeft AS INT, nRight AS INT) AS INT

FUNCTION Difference(nLeft AS INT, nRight AS INT) AS INT STRICT
    RETURN nLeft - nRight

FUNCTION Start() AS VOID
    LOCAL oCombine := Difference AS Combine
    LOCAL pCombine AS Difference PTR
    pCombine := Marshal.GetFunctionPointerForDelegate(oCombine)
    ? PCall(pCombine, 9, 2)
    ? PCallNative<INT>(pCombine, 5, 1)
    GC.KeepAlive(oCombine)
