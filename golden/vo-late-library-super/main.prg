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

CLASS StockFault INHERIT Exception
    EXPORT cState := "refused" AS STRING

    CONSTRUCTOR(nStock AS INT, cItem AS STRING)
        LOCAL DIM abCode[2] AS BYTE
        IF nStock > 0
            RETURN SELF // nothing is missing
        ENDIF
        LOCAL cText AS STRING
        cText := "no " + cItem
        IF Empty(cItem)
            Console.WriteLine("no item")
            RETURN
        ENDIF
        SUPER(cText)
        MemSet(@abCode, 7, 2)
        cState := Message + NTrim(abCode[2])
END CLASS

CLASS PayFault INHERIT Exception
    EXPORT cState := "none" AS STRING

    CONSTRUCTOR(nDue AS INT, cText AS STRING)
        IF nDue > 0
            IF nDue > 99
                RETURN
            ENDIF
            cText += "!"
            SUPER(cText) // a reminder
            cState := Message + " due"
        ELSE
            SUPER(cText)
            cState := Message + " paid"
        ENDIF
        cState := Upper(cState)
END CLASS

// The delegate holds the parameter itself, not its first value.
CLASS LazyText INHERIT Lazy<STRING>
    CONSTRUCTOR(cText)
        SUPER(Func<STRING>{{ => cText}})
        cText += NTrim(PCount())
END CLASS

CLASS PlainFault INHERIT Exception
    CONSTRUCTOR(cText := "plain")
        SUPER(ProcName() + " " + AsString(cText))
END CLASS

FUNCTION Start() AS VOID
    LOCAL oFault := OrderFault{12} AS OrderFault
    Console.WriteLine(oFault:Message + " " + oFault:cCode)
    Console.WriteLine(StockFault{1, "ink"}:cState)
    Console.WriteLine(StockFault{0, ""}:cState)
    Console.WriteLine(StockFault{0, "ink"}:cState)
    Console.WriteLine(PayFault{5, "a"}:cState + "," + PayFault{0, "b"}:cState + "," + PayFault{100, "c"}:cState)
    Console.WriteLine(LazyText{"n"}:Value + " " + PlainFault{}:Message)
