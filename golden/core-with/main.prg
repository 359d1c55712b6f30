// WITH evaluates its subject once, and works on a copy of a structure.
STRUCTURE Margin
    PUBLIC Width AS INT
END STRUCTURE

CLASS Label
    PUBLIC Caption := "" AS STRING
    PUBLIC Border AS Margin
    METHOD Show() AS VOID
        Console.WriteLine(i"{Caption} {Border:Width}")
END CLASS

FUNCTION NewLabel() AS Label
    Console.WriteLine("created")
    RETURN Label{}

FUNCTION Start() AS VOID
    WITH NewLabel()
        :Caption := "Total"
        :Caption += ":"
        :Border:Width := 2
        WITH :Border
            :Width := 9 // lost with the copy
        END WITH
        :Show()
    END WITH

    VAR oLabel := Label{}{Caption := "first"}
    WITH oLabel
        oLabel := Label{}{Caption := "second"}
        :Show()
    END WITH
