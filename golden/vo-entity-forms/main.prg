// The rarer ways to write a routine or an expression in VO.
CLASS Account
    EXPORT balance := 5
    DECLARE ACCESS Doubled
    _DLL METHOD Elsewhere() :Bank.Account:Elsewhere
END CLASS

CONSTRUCTOR(start) CLIPPER CLASS Account
    ::balance += start

ACCESS Doubled CLASS Account EXPORT LOCAL
    RETURN ::balance + ::&("balance")

INIT PROCEDURE Open
    Console.WriteLine("opened")

STATIC EXIT PROCEDURE Close
    Console.WriteLine("closed")

FUNCTION LowByte([System.Runtime.InteropServices.In] number AS INT) AS BYTE
    LOCAL bytes := PTR(BYTE, number) AS BYTE PTR
    RETURN bytes[1]

PROCEDURE Report(amount)
    Console.WriteLine(AsString(amount))

FUNCTION Start() AS VOID
    LOCAL account := Account{1} AS USUAL
    LOCAL sizes := {1, 2} AS ARRAY OF INT
    DO Report WITH account:(Doubled + balance)
    DO Report WITH sizes[2]
    DO Report WITH LowByte(0x0103)

    DbCreate("forms", {{"AMOUNT", "N", 3, 0}})
    DbUseArea(TRUE, , "forms")
    DbAppend()
    DbSelectArea(0)
    // Without parentheses, all that follows the arrow runs in the work area.
    DO Report WITH forms->RecCount() + RecNo()
    DbCloseAll()
