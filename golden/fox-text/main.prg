* This comment goes on ;
  in the next line.
FUNCTION Start() AS VOID
    LOCAL lcName, lcLetter, lnUnused
    lcName = "Ada ;
Byron"
    TEXT TO lcLetter NOSHOW
It's "text" // all of it.
    ENDTEXT
    TEXT TO lcLetter ADDITIVE TEXTMERGE NOSHOW PRETEXT 1
        Dear <<lcName>>,
    ENDTEXT
    ? STRTRAN(STRTRAN(lcLetter, CHR(13), ""), CHR(10), "")
    \A line of "text"
    \\, continued
ENDFUNC
