// With /memvar, a PRIVATE is visible in the routines that are called.
FUNCTION Start() AS VOID
    PRIVATE cUser := "ada"
    Greet()

PROCEDURE Greet()
    MEMVAR cUser
    ? "hello", cUser
