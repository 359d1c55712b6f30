* No local here may get a type that would lose FoxPro's NIL or .NULL.
FUNCTION Start() AS VOID
    LOCAL lcJoined, lnSum, llUnset, llMaybe, luNull
    luNull = Unknown()
    lcJoined = "a" + luNull
    lnSum = 1 + luNull
    ? ISNULL(lcJoined), ISNULL(lnSum)
    ? luNull == luNull, luNull != 1, !(luNull == 1)
    ? llUnset, VARTYPE(llUnset), llUnset == .F., ISNIL(llUnset)
    IF ISNULL(luNull) AND llUnset
        llMaybe = .T.
    ENDIF
    ? ISNIL(llMaybe)
ENDFUNC

FUNCTION Unknown
    RETURN .NULL.
