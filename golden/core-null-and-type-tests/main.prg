// IS, ASTYPE, ?:, DEFAULT, nullable values, TYPEOF and NAMEOF.
CLASS Customer
    PUBLIC Name AS STRING
    PUBLIC Parent AS Customer
    PUBLIC Phones AS STRING[]
END CLASS

FUNCTION Start() AS VOID
    LOCAL oAny := Customer{}{Name := "Ada", Phones := <STRING>{"111", "222"}} AS OBJECT
    IF oAny IS Customer VAR oCustomer .AND. oCustomer:Parent IS NULL
        Console.WriteLine(oCustomer:Parent?:name DEFAULT "no parent")
        Console.WriteLine(oCustomer?:Phones?[1])
        Console.WriteLine(oCustomer:Parent?:Name:Length ?? -1)
    ENDIF
    Console.WriteLine(oAny ASTYPE STRING == NULL)
    Console.WriteLine((oAny ASTYPE Customer):Name)
    Console.WriteLine(!oAny IS STRING)

    LOCAL nDiscount := NULL AS INT?
    Console.WriteLine((nDiscount + 1):HasValue)
    nDiscount := 5
    Console.WriteLine(nDiscount:value * 2 + DEFAULT(INT))
    Console.WriteLine(TYPEOF(Customer):Name + "." + NAMEOF(Customer.Phones))
