// Without /undeclared, an unknown name is an error.
FUNCTION Start() AS VOID
    nVisits := 1
    Visit()
    ? nVisits

PROCEDURE Visit()
    nVisits += 1
    nVisits++
