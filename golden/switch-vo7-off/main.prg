// Without /vo7, @ takes an address, and an OBJECT needs a cast.
PROCEDURE Raise(nPrice REF INT)
    nPrice += 10

FUNCTION Start() AS VOID
    LOCAL nPrice AS INT
    Int32.TryParse("5", OUT nPrice)
    Raise(REF nPrice)
    LOCAL pPrice := @nPrice AS INT PTR
    ? pPrice[1]

    LOCAL oAny := Version{1, 2} AS OBJECT
    ? ((Version) oAny):Minor
