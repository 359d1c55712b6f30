// With /vo13, strings are ordered as VO does it: with EXACT off, a string ties with its prefix.
FUNCTION Start() AS VOID
    LOCAL cLong := "abc", cShort := "ab" AS STRING
    ? cLong > cShort, cLong <= cShort, cShort < cLong
    SetExact(TRUE)
    ? cLong > cShort
