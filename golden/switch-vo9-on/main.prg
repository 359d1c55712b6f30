// With /vo9, a missing RETURN or return value gives the default of the type.
FUNCTION Bonus(nYears AS INT) AS INT
    IF nYears > 10
        RETURN 50
    ELSEIF nYears < 0
        RETURN
    ENDIF

FUNCTION Remark(lLate AS LOGIC) AS USUAL
    IF lLate
        RETURN "late"
    ENDIF

FUNCTION Start() AS VOID
    ? Bonus(11), Bonus(3), Bonus(-1)
    ? Remark(TRUE), Remark(FALSE)
