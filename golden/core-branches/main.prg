// IF and DO CASE become if-chains, so EXIT inside a CASE leaves the loop around it.
FUNCTION Band(nWeight AS INT) AS STRING
    IF nWeight <= 0
        RETURN "empty"
    ELSEIF nWeight < 20 // letters
        RETURN "light"
    ELSE
        RETURN "heavy"
    ENDIF

FUNCTION Start() AS VOID
    FOREACH nWeight AS INT IN <INT>{0, 5, 13, 40, 999, 7}
        DO CASE
        CASE nWeight == 999
            // End of the batch
            EXIT
        CASE nWeight == 13
            LOOP
        CASE nWeight == 0
            NOP
        OTHERWISE
            Console.Write("parcel ")
        ENDCASE
        Console.WriteLine(Band(nWeight))
    NEXT
    IF Band(1) == "light" ; Console.WriteLine("done") ; END IF
