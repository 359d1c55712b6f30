// In Core, ? starts a new line and then writes its values with spaces between them; ?? stays on the line.
FUNCTION Start() AS VOID
    LOCAL cMissing := NULL AS STRING
    ?? "Stock"
    ? "bolts", 12, TRUE
    ?? " and", c'x'
    ? "{0} stays"
    ? cMissing, "after nothing"
    ?
    ?? "end"
