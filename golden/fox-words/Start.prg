* The statements before the first entity are the program.
LOCAL lnCount, m.lcText, llUnset, date, or
lnCount = 3
m.lcText = "three"
IF m.lnCount > 2 AND NOT lcText = "four" THEN
    ? "and not"
ENDIF
DO CASE
CASE (lnCount = 1) THEN
    ? "one"
CASE lnCount = 2 OR (lnCount = 3 XOR .F.)
    ? "or xor"
ENDCASE
llUnset = lnCount = 3 AND .T.
or = .F.
? or OR llUnset
=Show("a call as a statement")
FOR lnCount = 1 TO 2
    ? Text(lnCount)
ENDFOR lnCount
FOR EACH m.lcItem IN {"a", "b"}
    ? lcItem
ENDF
TRY
    THROW Exception{"thrown"}
CATCH TO loError
    ? loError.Message
ENDTRY
? EMPTY({//}), EMPTY({--}), YEAR({^2024-01-31}) = 2024
date = "a type's name"
? date, Text(INT(-2.7))
? ISNULL(.NULL.), ISNULL(lnCount + .NULL.), VARTYPE(.NULL.)
? VARTYPE(lnCount), VARTYPE(pnNeverMade), VARTYPE(lcText + "!")
? Text(CAST(12 AS I) + 1), "[" + CAST("abc" AS C(10)) + "]"

PROCEDURE Show(tcText)
    ? tcText
ENDPROC

FUNCTION Text(tnValue)
    RETURN ALLTRIM(STR(tnValue))
ENDFUNC
