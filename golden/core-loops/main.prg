// DO WHILE, REPEAT and FOREACH, which assigns an existing variable when it declares none.
USING System.Collections.Generic

FUNCTION Start() AS VOID
    VAR nStock := 20
    DO WHILE nStock > 0
        nStock -= 6
        IF nStock == 8
            LOOP
        ENDIF
        Console.Write(i"{nStock};")
    ENDDO
    Console.WriteLine()

    VAR nTries := 0
    REPEAT
        nTries++
        IF nTries < 3
            LOOP // goes to the test
        ENDIF
        Console.WriteLine("not reached")
    UNTIL nTries >= 2 .OR. nStock > 0
    Console.WriteLine(nTries)

    LOCAL cCity := "none" AS STRING
    FOREACH cCity IN List<STRING>{}{"Delft", "Gouda", "Breda"}
        IF cCity:StartsWith("G")
            EXIT
        ENDIF
    NEXT
    Console.WriteLine(cCity)

    VAR oPrices := SortedDictionary<STRING, INT>{}{{"tea", 3}, {"coffee", 4}}
    FOREACH VAR oPair IN oPrices
        Console.WriteLine(oPair:key + "=" + oPair:value:ToString())
    NEXT
