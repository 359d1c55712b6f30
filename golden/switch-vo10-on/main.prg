// With /vo10, IIF takes arms of different types and gives a USUAL.
FUNCTION Start() AS VOID
    LOCAL nStock AS INT
    FOR nStock := 0 UPTO 1
        ? IIF(nStock > 0, nStock, "sold out"), ValType(IIF(nStock > 0, TRUE, 2024.01.31))
    NEXT
