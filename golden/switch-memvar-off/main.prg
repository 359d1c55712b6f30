// Without /memvar, PRIVATE and MEMVAR are errors.
FUNCTION Start() AS VOID
    PRIVATE cUser := "ada"
    Greet()

PROCEDURE Greet()
    MEMVAR cUser
    ? "hello", cUser
