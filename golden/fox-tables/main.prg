FUNCTION Start() AS VOID
    LOCAL loRow, laRow
    SET TALK OFF
    CLEAR DLLS
    RELEASE MENUS
    SET SAFETY OFF
    SET DELETED ON
    CREATE TABLE stock (part C(6), qty I, notes M)
    INSERT INTO stock (part, qty) VALUES ("bolt", 40)
    INSERT INTO stock VALUES ("hinge", 3, "brass")
    m.part = "screw"
    m.qty = 120
    INSERT INTO stock FROM MEMVAR
    INDEX ON part TAG part
    CREATE CURSOR picked (part C(6), qty I)
    SELECT stock
    SCAN FOR qty > 10 AND NOT part = "none"
        SCATTER NAME loRow
        APPEND BLANK IN picked
        REPLACE part WITH loRow.part, qty WITH 1 IN picked
    ENDSCAN
    List("picked")
    REPLACE ALL qty WITH qty * 2 IN picked
    List("picked")
    UPDATE picked SET qty = qty + 3 WHERE part = "bolt"
    DELETE FROM picked WHERE qty < 3
    List("picked")
    SEEK "hinge" ORDER part IN stock
    SELECT stock
    REPLACE notes WITH ", small" ADDITIVE
    ? notes
    REPLACE notes WITH "!" ADDITIVE, qty WITH qty, notes WITH "?" ADDITIVE FOR part = "hinge"
    SEEK "hinge" TAG part
    ? notes
    SCATTER FIELDS LIKE p* TO laRow
    SCATTER MEMVAR
    m.qty = m.qty * 2
    =RLOCK()
    GATHER MEMVAR FIELDS qty
    UNLOCK
    ? laRow[1], ALLTRIM(STR(stock.qty))
    REPLACE ALL qty WITH 0 FOR qty > 100 IN stock
    COPY TO spare FIELDS part, qty FOR qty > 0
    USE IN SELECT("stock")
    USE spare IN 0 ALIAS extra EXCLUSIVE
    GO BOTTOM IN extra
    SKIP -1 IN extra
    ? extra.part
    List("extra")
    USE stock IN 0 ORDER TAG part DESCENDING
    List("stock")
    CREATE CURSOR kinds (memo C(4), blank C(1), property C(3))
    INSERT INTO kinds VALUES ("nut", "M", "hex")
    LOCATE FOR "x" $ property AND blank = "M"
    SCATTER FIELDS memo, blank MEMVAR
    ? m.memo + m.blank
    CLOSE TABLES ALL
    ? USED("extra")
ENDFUNC

PROCEDURE List(tcAlias)
    SELECT (tcAlias)
    ? tcAlias + ":"
    SCAN
        ?? " " + ALLTRIM(part) + "=" + ALLTRIM(STR(qty))
    ENDSCAN
ENDPROC
