// An ASSIGN that assigns its own name never returns. Each class that has one gets one warning.
PARTIAL CLASS Customer
    ASSIGN Name(uValue)
        RETURN Name := uValue
    ASSIGN Town(uValue)
        SELF:Town := uValue
END CLASS

CLASS Supplier
    INSTANCE Name
    PROTECT nLimit := 0
    ACCESS Name
        RETURN Name
    ASSIGN Name(uValue)
        RETURN Name := uValue
    ACCESS Limit
        RETURN nLimit
    ASSIGN Limit(uValue)
        IF uValue >= 0
            RETURN nLimit := uValue
        ENDIF
        RETURN SELF:Limit := -uValue
END CLASS

FUNCTION Start() AS VOID
    LOCAL oSupplier := Supplier{} AS Supplier
    oSupplier:Name := "Mill"
    oSupplier:Limit := -5
    Console.WriteLine(AsString(oSupplier:Name) + " " + AsString(oSupplier:Limit))
