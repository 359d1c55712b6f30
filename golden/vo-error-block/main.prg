// An error block turns an Error into a BREAK.
FUNCTION Withdraw(nAmount AS INT) AS USUAL
    LOCAL oError AS Error
    oError := Error{}
    oError:Description := "short by " + NTrim(nAmount)
    oError:SubCode := 7
    RETURN Eval(ErrorBlock(), oError)

FUNCTION Start() AS VOID
    LOCAL cbPrevious AS CODEBLOCK
    LOCAL uProblem AS USUAL
    LOCAL oError AS Error

    cbPrevious := ErrorBlock({|e| _Break(e)})
    BEGIN SEQUENCE
        Withdraw(25)
        ? "not reached"
    RECOVER USING uProblem
        oError := uProblem
        ? oError:Description, oError:SubCode
    END SEQUENCE

    ErrorBlock({|| "ignored"})
    ? Withdraw(1)
    ErrorBlock(cbPrevious)
