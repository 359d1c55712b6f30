GLOBAL cFirst := Trace("global") AS STRING
PUBLIC nLimit := 5

FUNCTION Trace(cStep AS STRING) AS STRING
    Console.WriteLine(cStep)
    RETURN cStep

PROCEDURE CloseAll() EXIT
    Trace("exit")

PROCEDURE Third() _INIT3
    Trace("init 3")

STATIC PROCEDURE Opening() _INIT1
    Trace("init 1")

FUNCTION Start() AS VOID
    Trace("start " + NTrim(nLimit))
