// Which type an operation on integers has, and an IIF.
FUNCTION TypeName(o AS OBJECT) AS STRING
    RETURN o:GetType():Name

FUNCTION Start() AS VOID
    LOCAL n := -1 AS INT
    LOCAL dw := 1 AS DWORD
    LOCAL b := 100 AS BYTE
    LOCAL nBig := 0x100000002 AS INT64
    LOCAL lOn := TRUE AS LOGIC

    // Two variables meet in a type that holds both.
    ? n < dw, dw > n

    // A constant on the left decides.
    ? 8 / nBig, nBig / 2

    // An IIF is as large as the largest operand in its arms.
    ? TypeName(IIF(lOn, 1, 0)), TypeName(IIF(lOn, 1000, 0)), TypeName(IIF(lOn, 1L, 0)), TypeName(IIF(lOn, INT(1), 0))
    ? IIF(lOn, b + 200, 0), IIF(lOn, b + 200, n)
    n := IIF(lOn, 1, 0)
    ? n
