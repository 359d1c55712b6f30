// Main, the words and commands of the dialect, and the elements of strings and numbers.
#include "class.ch"
#xtrans DOUBLE(<n>) => (<n> * 2)
REQUEST DBFNTX, DBFCDX
ANNOUNCE Words

INIT PROCEDURE Prepare()
    ? "prepared"
RETU

PROC Main(cFirst, cSecond)
    LOCAL cWord := "abc", nBits := 5, aRows := {"xyz", 2}, cSpelled := "", i, oCause
    LOCAL cTyped := "abc" AS STRING
    // As in the other dialects, these are only words where a keyword can stand.
    LOCAL final := 1, shared := 2, priva := 3
    ? NTrim(PCount()), ValType(cFirst), ValType(cSecond)
    FOR i := 1 TO Len(cWord) + 1
        cSpelled += "<" + cWord[i] + ">"
    ENDFOR
    ? cSpelled, nBits[1], nBits[2], nBits[3], aRows[1, 3], aRows[2][2]
    // A typed string is still indexed as in .NET.
    ? cTyped[1]:ToString()
    BEGIN SEQU
        Eval({|uCause| BREAK(uCause)}, "thrown")
    RECO USING oCause
        ? oCause
    ENDSEQUENCE
    DO CASE
    CASE final > shared
        ? "never"
    OTHE
        ? NTrim(DOUBLE(priva)), NTrim(CLASS_EXPORTED)
    ENDCASE
    COMMIT
    ? ValType(FieldGet(1)), ValType(FieldPut(1, "no table"))
    ? NTrim(STRING), UsualType({}) == array
RETURN
