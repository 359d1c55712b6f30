FUNCTION Start() AS VOID
    LOCAL loCar AS Car OF vehicles.prg
    LOCAL loAny, loParts
    loCar = Car{"Tin", 4}
    loAny = CREATEOBJECT("SportsCar", "Arrow", 2)
    ? loCar.Describe()
    ? loAny.Describe()
    loAny.Speed = 500
    ? Text(loAny.Speed), Text(loAny.oEngine.nPower), loAny.oEngine.Parent.cModel
    WITH loAny
        .cModel = .cModel + " II"
        ? ModelOfCaller()
    ENDWITH
    loCar.AddProperty("cColour", "red")
    loCar.cColour = UPPER(loCar.cColour)
    ? loCar.cColour
    loParts = CREATEOBJECT("PartList")
    loParts.Add("wheel", "first")
    ? Text(loParts.Count), loParts.Item("first")
    ? Trailer{3}.cLabel
    loCar.Dispose()
ENDFUNC

FUNCTION ModelOfCaller
    RETURN .cModel

FUNCTION Text(tnValue)
    RETURN ALLTRIM(STR(tnValue))

DEFINE CLASS Engine AS Custom OLEPUBLIC
    nPower = 50
ENDDEFINE

* A car knows its top speed.
DEFINE CLASS Car AS Custom OF "base.vcx"
    IMPLEMENTS IDisposable EXCLUDE IN "mscorlib"
    cModel = "" && set by Init
    PROTECTED nSeats, nSpeed
    #DEFINE TOP_SPEED 200
    HIDDEN FIELD nLimit = TOP_SPEED
    ADD OBJECT oEngine AS Engine NOINIT WITH nPower = 90

    PROCEDURE Init
        LPARAMETERS tcModel, tnSeats
        THIS.cModel = tcModel
        THIS.nSeats = tnSeats
    ENDPROC

    FUNCTION Describe HELPSTRING "For the catalogue"
        RETURN THIS.cModel + " seats " + Text(THIS.nSeats)
    ENDFUNC

    FUNCTION Speed_Access
        RETURN THIS.nSpeed

    PROCEDURE Speed_Assign
        LPARAMETERS tnSpeed
        THIS.nSpeed = MIN(tnSpeed, THIS.nLimit)

    PROCEDURE Dispose() AS VOID STRICT
        ? "disposed"
ENDDEFINE

DEFINE CLASS SportsCar AS Car
    FUNCTION Describe
        RETURN "fast " + DODEFAULT()
ENDDEFINE

DEFINE CLASS Trailer AS Custom
    cLabel = ""
    ADD OBJECT oBrake AS Engine

    CONSTRUCTOR(tnAxles AS INT)
        SUPER()
        THIS.cLabel = THIS.oBrake.Name + " on " + Text(tnAxles)
ENDDEFINE

DEFINE CLASS PartList AS Custom
    ADD OBJECT PROTECTED oItems AS Collection

    FUNCTION Add(tcName, tcKey)
        RETURN THIS.oItems.Add(tcName, tcKey)

    FUNCTION Item(tcKey)
        RETURN THIS.oItems.Item(tcKey)

    FUNCTION Count_Access
        RETURN THIS.oItems.Count
ENDDEFINE
