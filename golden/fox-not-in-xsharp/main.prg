FUNCTION Start() AS VOID
    LOCAL error, list
    SELECT part, qty FROM stock WHERE qty > 0 INTO CURSOR picked
    DO FORM orders
    ON ERROR DO Complain
    BROWSE
    @ 1, 2 SAY "Total"
    INSERT INTO picked SELECT * FROM stock
    DECLARE INTEGER GetTickCount IN kernel32
    TEXT TEXTMERGE
        <<list>>
    ENDTEXT
    error = 1 && a variable of a command's name
    list = TABLEUPDATE() AND INKEY() = 0
    MODIFY COMMAND main
    EXECSCRIPT("IF n > 0" + CHR(13) + "? Max(n, 2)" + CHR(13) + "m.n = 1" + CHR(13) + "END IF")
    EXECSCRIPT("n = 1" + CHR(13) + "USE (cTable)")
    EXECSCRIPT(FILETOSTR("script.prg"))
    SCAN
        IF error > 0
            LOOP
        ENDIF
    ENDSCAN
ENDFUNC

DEFINE CLASS Panel AS Custom
    DIMENSION aItems[3]
    PROTECTED nWidth
    nWidth = 5
    oChild.Left = 1

    FUNCTION FindForm
        RETURN THIS

    FUNCTION Title
        RETURN THISFORM.Name
ENDDEFINE
