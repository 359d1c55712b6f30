// The receiver and the indexes of what is assigned are evaluated once, however it is assigned.
GLOBAL gnLine := 1 AS INT

CLASS Line
    EXPORT nQuantity := 10 AS INT
    EXPORT cNote := "rush  " AS STRING
END CLASS

CLASS Basket
    EXPORT aLines := {Line{}, Line{}} AS ARRAY
    EXPORT nReads AS INT
    ACCESS Current
        nReads++
        RETURN aLines[1]
    METHOD Take(uQuantity)
        uQuantity -= 1
        RETURN SELF
END CLASS

FUNCTION Clear(uValue)
    uValue := 0
    gnLine++
    RETURN 3

FUNCTION Exchange(uFirst, uSecond)
    LOCAL uKept := uFirst
    uFirst := uSecond
    uSecond := uKept
    RETURN NIL

PROCEDURE Restock(uValue)
    uValue += 50

FUNCTION RestockIfLow(uValue)
    RETURN uValue < 5 .AND. (Restock(@uValue), TRUE)

FUNCTION Logged(oBasket AS Basket) AS Basket
    ?? "receiver "
    RETURN oBasket

FUNCTION Start() AS VOID
    LOCAL oBasket := Basket{} AS Basket
    LOCAL aStock := {5, 6, 7} AS ARRAY
    LOCAL i := 1 AS INT
    oBasket:Current:nQuantity *= 2
    oBasket:Current:cNote -= "!"
    ?? AsString(oBasket:Current:nQuantity++), AsString(oBasket:nReads), oBasket:aLines[1]:cNote + "|"
    ?
    Logged(oBasket):Take(REF oBasket:Current:nQuantity)
    ?? AsString(oBasket:aLines[1]:nQuantity), AsString(oBasket:nReads)
    // The callee changes the index.
    Clear(@aStock[gnLine])
    ? AsString(aStock[1]), AsString(aStock[2])
    // So does the result, and so does another reference.
    i := 2
    i := Clear(@aStock[i])
    ? AsString(aStock[2]), AsString(aStock[3])
    aStock[3] := 1
    Exchange(@i, @aStock[i])
    ? AsString(i), AsString(aStock[1]), AsString(aStock[3])
    aStock[3] ~= 1
    RestockIfLow(@aStock[3])
    ? AsString(aStock[3])
    LOCAL uRow := {1, 2} AS USUAL, uOld := uRow AS USUAL
    // The array is taken before the value replaces it.
    uRow[1] := (uRow := {5, 6})[2]
    ? AsString(uOld[1]), AsString(uRow[1])
    uRow := "no longer an array"
    ?
