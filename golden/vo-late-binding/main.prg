// Late-bound members ignore case; an ARRAY passes an unknown method on to its items.
CLASS Lamp
    EXPORT Level := 0 AS INT
    METHOD Raise(nBy)
        SELF:Level += IIF(IsNil(nBy), 1, nBy)
        RETURN SELF
    ACCESS Caption
        RETURN "level " + NTrim(SELF:Level)
END CLASS

GLOBAL nFetched := 0 AS INT

FUNCTION Fetch(uLamp AS USUAL) AS USUAL
    nFetched++
    RETURN uLamp

FUNCTION Start() AS VOID
    LOCAL uLamp := Lamp{} AS USUAL
    LOCAL oLamp := Lamp{} AS OBJECT
    uLamp:Raise():Raise(4)
    oLamp:Level := 10
    oLamp:Level += 5
    oLamp:Level++
    ? uLamp:Caption, oLamp:Caption

    LOCAL aLamps := {uLamp, oLamp} AS ARRAY
    aLamps:Raise(100)
    ? aLamps[1]:Level, Fetch(oLamp):Level, nFetched

    LOCAL cMember := "level" AS STRING
    oLamp:&cMember := 1
    ? oLamp:&cMember, oLamp:&("Cap" + "tion"), Send(oLamp, #Raise, 2):Level
