CLASS Tank
    HIDDEN nLevel AS INT
    HIDDEN aMarks := INT[]{3} AS INT[]

    EVENT Filled AS EventHandler

    HIDDEN oEmptied AS EventHandler
    EVENT Emptied AS EventHandler
        ADD
            oEmptied += VALUE
        END ADD
        REMOVE
            oEmptied -= VALUE
        END REMOVE
    END EVENT

    PROPERTY Name AS STRING AUTO := "main"
    PROPERTY Fills AS INT AUTO GET PRIVATE SET
    STATIC PROPERTY Unit AS STRING GET "l"

    PROPERTY Level AS INT
        // Never negative
        GET
            RETURN nLevel
        END GET
        SET
            nLevel := Math.Max(VALUE, 0)
            IF nLevel > 0
                Fills++
                Filled?:Invoke(SELF, EventArgs.Empty)
            ELSE
                oEmptied?:Invoke(SELF, EventArgs.Empty)
            ENDIF
        END SET
    END PROPERTY

    PROPERTY SELF[i AS INT] AS INT GET aMarks[i] SET aMarks[i] := VALUE
    PROPERTY Mark[i AS INT] AS STRING GET aMarks[i]:ToString() + Unit SET aMarks[i] := Int32.Parse(VALUE)

    // An ACCESS and its ASSIGN are one property.
    ACCESS Percent AS INT
        RETURN nLevel / 2
    PROTECTED ASSIGN Percent(nNew AS INT)
        SELF:Level := nNew * 2

    METHOD Drain() AS VOID
        SELF:Percent := 0
END CLASS

FUNCTION Start() AS VOID
    VAR oTank := Tank{}
    oTank:Filled += {s, e => Console.WriteLine("filled")}
    oTank:Emptied += {s, e => Console.WriteLine("emptied")}
    oTank:level := 50
    Console.WriteLine(oTank:Name + " " + oTank:percent:ToString() + " " + oTank:Fills:ToString())
    oTank:Drain()
    oTank[1] := 7
    oTank:Mark[2] := "9"
    Console.WriteLine(oTank:Mark[1] + " " + oTank[2]:ToString())
