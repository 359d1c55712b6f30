// A USUAL computes by what it holds, and becomes a LOGIC before AND and OR.
FUNCTION Noisy(uValue AS USUAL) AS USUAL
    ?? "*"
    RETURN uValue

FUNCTION Start() AS VOID
    LOCAL uCount := 7, uLargest := 2147483647, uYes := TRUE, uNo := FALSE AS USUAL
    ? Str(uCount / 2, 3, 1), uCount % 4, -uCount, Str(uCount ^ 2, 2, 0)
    ? uLargest + 1, UsualType(uLargest + 1) == INT64
    uCount += 3
    uCount++
    ? uCount, UsualType(uCount) == LONG, UsualType("x") == STRING, ARRAY + LOGIC

    ? uYes .AND. uNo, uNo .OR. uYes, uYes .XOR. uYes, !uNo
    ? "calls:"
    IF Noisy(uNo) .AND. Noisy(uYes) .OR. Noisy(uYes)
        ?? " taken"
    ENDIF

    ? DToS(2024.01.01 + uCount), IIF(uYes, uCount, "none")
    uCount := (Noisy(1), Noisy(2))
    ? uCount

    LOCAL fSum := 0.1 AS FLOAT
    fSum += 0.2
    ? fSum == 0.3, fSum + uCount > 2, fSum == uCount

    // A typed FLOAT or DATE joins a string, where a USUAL would be an error.
    LOCAL dDue := 2024.03.01 AS DATE
    ? "due " + dDue == "due " + dDue:ToString(), fSum + " kg" == fSum:ToString() + " kg"
