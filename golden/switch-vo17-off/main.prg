// Without /vo17, a sequence wraps an exception in an Error and calls no hook.
FUNCTION _SequenceError(e AS Exception) AS USUAL
    ? "error hook:", e:Message
    RETURN "replaced"

FUNCTION _SequenceRecover(uValue AS USUAL) AS VOID
    ? "recover hook:", uValue

FUNCTION Start() AS VOID
    LOCAL uProblem AS USUAL
    BEGIN SEQUENCE
        THROW InvalidOperationException{"disk full"}
    RECOVER USING uProblem
        ? ValType(uProblem)
    END SEQUENCE
    BEGIN SEQUENCE
        BREAK "cancelled"
    END SEQUENCE
    ? "done"
