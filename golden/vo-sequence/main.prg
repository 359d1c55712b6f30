// BEGIN SEQUENCE catches BREAK and every exception; RECOVER USING gets the value or an Error.
PROCEDURE Fail(nHow AS INT)
    DO CASE
    CASE nHow == 1
        BREAK "out of paper"
    CASE nHow == 2
        BREAK
    CASE nHow == 3
        THROW InvalidOperationException{"jammed"}
    ENDCASE

FUNCTION Start() AS VOID
    LOCAL uProblem AS USUAL
    LOCAL nHow AS INT
    FOR nHow := 1 UPTO 5
        BEGIN SEQUENCE
            Fail(nHow)
            IF nHow == 4
                EXIT
            ENDIF
        RECOVER USING uProblem
            IF uProblem IS Error VAR oError
                ? "error", oError:Description:EndsWith("jammed")
            ELSE
                ? "break", IIF(Empty(uProblem), "with nothing", uProblem)
            ENDIF
        FINALLY
            ?? ";"
        END SEQUENCE
    NEXT

    BEGIN SEQUENCE
        BEGIN SEQUENCE
            Fail(1)
        RECOVER
            BREAK 42 // to the outer one
        END SEQUENCE
    RECOVER USING uProblem
        ? uProblem
    END SEQUENCE

    BEGIN SEQUENCE
        Fail(3)
    END SEQUENCE
    ? "went on", CanBreak()
