// Casts, conversion functions, _CAST, and enums as numbers.
[Flags];
ENUM Permission
    MEMBER None := 0
    MEMBER Read := 1
    MEMBER Write := 2
END ENUM

FUNCTION Start() AS VOID
    LOCAL nWide := 0x12345 AS INT
    LOCAL rPrice := 2.75 AS REAL8
    Console.WriteLine((INT) rPrice)
    Console.WriteLine((INT) -rPrice * 2)
    Console.WriteLine(BYTE(nWide):ToString())
    Console.WriteLine(WORD(_CAST, nWide):ToString())
    Console.WriteLine(SHORT(_CAST, 0xFFFF))
    Console.WriteLine(DWORD(-1))
    Console.WriteLine(INT(_CAST, TRUE))
    Console.WriteLine(7 / 2 + (REAL8) 7 / 2 == 6.5)

    LOCAL eRights := Permission.Read | 2 AS Permission
    LOCAL nRights := eRights AS INT
    Console.WriteLine(i"{eRights} = {nRights}")
    Console.WriteLine((eRights & Permission.Write) != 0)
    Console.WriteLine(((Permission) 2):ToString())

    LOCAL oBoxed := 42 AS OBJECT
    Console.WriteLine((INT) oBoxed + 1)
    Console.WriteLine(IIF(nWide > 0, 1, rPrice):GetType():Name)
