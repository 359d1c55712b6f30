// ACCESS and ASSIGN methods.
PROCEDURE Main()
    LOCAL oDial := Dial():new()
    oDial:level := 15
    ? NTrim(oDial:level), NTrim(oDial:percent), oDial:unit
    oDial:level := "loud"
    oDial:title := "bass"
    ? NTrim(oDial:level), oDial:title
    oDial:limit := 3
    oDial:mode := "eco"
    ? NTrim(oDial:limit), oDial:mode, Dial():maker
RETURN

CLASS Dial
    VAR cTitle, nLimit, cMode
EXPORTED:
    VAR level
    INLINE METHOD init()
        ::level := 1
        RETURN SELF
    // One method serves both halves. Inside it, the name means the variable.
    INLINE ACCESS ASSIGN METHOD level(nNew)
        IF ValType(nNew) == "N"
            ::level := Min(nNew, 10)
        ENDIF
        RETURN ::level
    INLINE ACCESS METHOD percent()
        RETURN ::level * 10
    INLINE ACCESS CLASS METHOD maker()
        RETURN "Acme"
    ACCESS METHOD unit AS STRING
    // The variable that callers see may have another name than its method.
    ACCESS ASSIGN METHOD changeTitle VAR title
    ACCESS METHOD getLimit VAR limit
    ASSIGN METHOD setLimit VAR limit
    ACCESS METHOD getMode VAR mode
    ASSIGN METHOD setMode VAR mode
ENDCLASS

METHOD Dial:unit() AS STRING
RETURN "dB"

METHOD Dial:changeTitle(cNew)
    IF PCount() == 1
        ::cTitle := Upper(cNew)
    ENDIF
RETURN ::cTitle

METHOD Dial:getLimit()
RETURN ::nLimit

METHOD Dial:setLimit(nNew)
    ::nLimit := nNew
RETURN NIL

// X# hands an assigned value to the ACCESS method, if that can take it.
METHOD Dial:getMode(cNew)
    IF cNew != NIL
        ::cMode := cNew + " by getMode"
    ENDIF
RETURN ::cMode

METHOD Dial:setMode(cNew)
    ::cMode := cNew + " by setMode"
RETURN NIL
