// A plain SEEK follows SET SOFTSEEK, as the help says. The official runtime ignores the setting.
FUNCTION Start() AS VOID
    DbCreate("parts", {{"CODE", "C", 3, 0}})
    USE parts NEW
    FOREACH cCode AS STRING IN {"M10", "A05", "T20"}
        APPEND BLANK
        REPLACE code WITH cCode
    NEXT
    INDEX ON code TO parts

    SEEK "K"
    ? "off", Found(), Eof()
    SET SOFTSEEK ON
    SEEK "K"
    ? "on", Found(), Eof(), parts->code
    DbSeek("K", FALSE)
    ? "overruled", Found(), Eof()
    USE
    ?
    RETURN
