// A runtime function that the shim lacks is an error at conversion, and costs only its statement.
FUNCTION Start() AS VOID
    LOCAL dDue := 2024.01.31 AS DATE
    ? DToS(dDue)
    ? NoSuchRuntimeFunction(dDue)
    dDue := "tomorrow"
    ? Left("abc")
    ? DToS(dDue + 1)
