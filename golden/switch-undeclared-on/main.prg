// With /undeclared, an unknown name is a field or a memory variable, found at run time.
FUNCTION Start() AS VOID
    nVisits := 1
    Visit()
    ? nVisits

PROCEDURE Visit()
    nVisits += 1
    nVisits++
