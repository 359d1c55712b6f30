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
