// User-defined commands, standard commands and TEXT.
#command SHIP <items,...> TO <(place)> [<fast:EXPRESS>] => Dispatch({<"items">}, <(place)>, <.fast.>)
#xcommand BUMP <counter1> [, <counterN>] => <counter1> += 1 [; <counterN> += 1]
#xtranslate Between(<n>, <low> TO <high>) => (<n> >= <low> .AND. <n> <= <high>)

FUNCTION Dispatch(aItems AS ARRAY, cPlace AS STRING, lFast AS LOGIC) AS VOID
    ? aItems[1], "to", cPlace, lFast

FUNCTION Greet(cName)
    DEFAULT cName TO "nobody"
    RETURN __FUNCTION__ + " " + cName

FUNCTION Start() AS VOID
    LOCAL nBoxes, nTrips AS INT
    LOCAL cDepot := "north", cNote AS STRING
    STORE 1 TO nBoxes, nTrips
    BUMP nBoxes, nTrips, nBoxes // two boxes, one trip
    SHIP bolts, nuts TO harbour EXPRESS
    ship nails to (cDepot)
    ? Between(nBoxes, nTrips TO 3), Greet()
    SET EXACT ON
    ? "north" = "no"
    TEXT TO cNote
It's "fragile" // keep upright
  C:\ramp
    ENDTEXT
    ? cNote
