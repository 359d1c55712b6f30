// Without /vo9, every path of a function returns its own value, and nothing is added.
FUNCTION Bonus(nYears AS INT) AS INT
    IF nYears > 10
        RETURN 50
    ELSE
        RETURN 5
    ENDIF

FUNCTION Start() AS VOID
    ? Bonus(11), Bonus(3)
