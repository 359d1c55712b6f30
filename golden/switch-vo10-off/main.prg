// Without /vo10, IIF gives a USUAL only when one of its arms is a USUAL.
FUNCTION Start() AS VOID
    LOCAL nStock := 1 AS INT
    LOCAL uNone := "sold out" AS USUAL
    ? IIF(nStock > 0, nStock, uNone)
    ? IIF(nStock > 0, nStock, 0.5):GetType():Name
