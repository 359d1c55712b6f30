// FReadStr() sets FError() to 257 at the end of the file, as the help says. The official runtime leaves it at 0.
FUNCTION Start() AS VOID
    LOCAL hFile AS IntPtr
    LOCAL cPart AS STRING
    MemoWrit("letters.txt", "abcde")
    hFile := FOpen("letters.txt", FO_READ)
    REPEAT
        cPart := FReadStr(hFile, 3)
        ? "[" + cPart + "]", FError()
    UNTIL cPart == ""
    FClose(hFile)
    ?
    RETURN
