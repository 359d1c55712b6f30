// Casts, IS and SWITCH see what a USUAL holds, and NIL converts to an empty value.
CLASS Parcel
    EXPORT Weight := 3 AS INT
END CLASS

FUNCTION Kind(uValue AS USUAL) AS STRING
    SWITCH uValue
    CASE n AS INT
        RETURN "number " + n:ToString()
    CASE o AS Parcel
        RETURN "parcel " + o:Weight:ToString()
    END SWITCH
    RETURN "other"

FUNCTION Start() AS VOID
    LOCAL uValue := 5 AS USUAL
    LOCAL oValue AS OBJECT
    oValue := uValue
    ? oValue:GetType():Name, uValue IS INT, uValue IS STRING

    oValue := "text"
    uValue := (USUAL) oValue
    ? ValType(uValue)

    uValue := Parcel{}
    ? ((Parcel) uValue):Weight, Kind(uValue), Kind(8), Kind("x")

    LOCAL oComparable := "abc" AS IComparable
    uValue := oComparable
    ? ValType(uValue)

    LOCAL nNone AS INT, cNone AS STRING, lNone AS LOGIC
    uValue := NIL
    nNone := uValue
    cNone := uValue
    lNone := uValue
    ? nNone, "[" + cNone + "]", lNone, uValue == NIL

    // Without a receiver, a conditional access gives NIL.
    LOCAL oShelf AS Shelf
    ? IsNil(oShelf?:Top), IsNil(oShelf?:Below?:Top)
    oShelf := Shelf{}
    oShelf?:Tidy()
    ? NTrim(oShelf?:Top), AScan(IvarList(oShelf), #nTop) > 0

    // The class counts from 1, and its interface from 0.
    LOCAL oSlots := oShelf AS IIndexedProperties
    ? oShelf[1], oSlots[1]

CLASS Shelf IMPLEMENTS IIndexedProperties
    INSTANCE nTop AS INT
    EXPORT Below AS Shelf
    ACCESS Top AS USUAL
        RETURN nTop
    METHOD Tidy()
        nTop := 4
        RETURN SELF
    PROPERTY SELF[nSlot AS INT] AS USUAL GET "slot" + NTrim(nSlot) SET nTop := value
    PROPERTY SELF[cSlot AS STRING] AS USUAL GET cSlot SET nTop := value
END CLASS
