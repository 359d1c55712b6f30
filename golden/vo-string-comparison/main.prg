// With EXACT off, = compares a prefix; != is exact on two STRINGs and not on a USUAL.
FUNCTION Start() AS VOID
    LOCAL cLong := "abc", cShort := "ab" AS STRING
    LOCAL uLong := "abc", uShort := "ab" AS USUAL

    ? cLong = cShort, cShort = cLong, cLong = "", cLong == cShort
    ? cLong != cShort, cLong <> cShort, !cLong = cShort
    ? uLong = cShort, cLong = uShort, uLong == uShort
    ? uLong != uShort, cLong # uShort, uShort != uLong
    ? uLong > uShort, cLong > cShort

    SetExact(TRUE)
    ? cLong = cShort, uLong != uShort
    SetExact(FALSE)

    ? "[" + ("ab  " - "cd ") + "]", "[" + (uShort + " " - cShort) + "]"
    ? "b" $ cLong, "B" $ cLong, "" $ cLong, uShort $ uLong
    ? FALSE < TRUE, cLong == "abc" >= TRUE
