// Without /vo13, strings are ordered by String.Compare.
FUNCTION Start() AS VOID
    LOCAL cLong := "abc", cShort := "ab" AS STRING
    ? cLong > cShort, cLong <= cShort, cShort < cLong
    SetExact(TRUE)
    ? cLong > cShort
