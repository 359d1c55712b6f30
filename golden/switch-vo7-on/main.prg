// With /vo7, a call may leave out REF and OUT or write @, and an OBJECT is cast down silently.
PROCEDURE Raise(nPrice REF INT)
    nPrice += 10

FUNCTION Start() AS VOID
    LOCAL nPrice AS INT
    Int32.TryParse("5", nPrice)
    Raise(nPrice)
    Raise(@nPrice)
    ? nPrice

    LOCAL oAny := Version{1, 2} AS OBJECT
    LOCAL oVersion AS Version
    oVersion := oAny
    ? oVersion:Minor
