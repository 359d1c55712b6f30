// With /vo17, a sequence calls _SequenceError and _SequenceRecover, which the program may define.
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
