// A PRIVATE lives until its routine ends and hides an older one; a PUBLIC starts as FALSE.
MEMVAR nDepth, lReady, aSlots

FUNCTION Start() AS VOID
    PRIVATE nDepth
    ? nDepth
    nDepth := 1
    Configure()
    ? lReady, ALen(aSlots)
    Descend(10, "x")
    ? nDepth, M->nDepth + MEMVAR->nDepth

    LOCAL nLocal := 5 AS INT
    _MEMVAR->nDepth += nLocal
    ? nDepth

PROCEDURE Configure()
    PUBLIC lReady, aSlots[4]

FUNCTION Descend() CLIPPER
    PARAMETERS nStart, cTag
    PRIVATE nDepth := nStart
    Deeper()
    ? nDepth, cTag
    RETURN NIL

PROCEDURE Deeper()
    nDepth++
