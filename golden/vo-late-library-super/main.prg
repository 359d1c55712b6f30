CLASS OrderFault INHERIT Exception
    EXPORT cCode AS STRING
    HIDDEN cArea := "orders" AS STRING

    CONSTRUCTOR(nOrder, cReason)
        LOCAL cText AS STRING
        LOCAL nLength AS DWORD
        Default(@cReason, "unknown")
        cText := SELF:cArea + " " + NTrim(nOrder) + ": " + cReason
        Console.WriteLine("preparing")
        SUPER(cText)
        nLength := SLen(cText)
        cCode := NTrim(nLength) + Left(cReason, 1)
END CLASS

FUNCTION Start() AS VOID
    LOCAL oFault := OrderFault{12} AS OrderFault
    Console.WriteLine(oFault:Message + " " + oFault:cCode)
