* Works out the fine for a book that is late.
DEFINE CLASS Desk AS Custom
    dToday = {//}
    nPerDay = 0.25

    PROCEDURE Init
        LPARAMETERS tdToday
        THIS.dToday = tdToday
    ENDPROC

    FUNCTION FineFor
        LPARAMETERS tdDue
        RETURN (THIS.dToday - tdDue) * THIS.nPerDay
    ENDFUNC
ENDDEFINE

* No fine is more than the price of a new book.
DEFINE CLASS CappedDesk AS Desk
    nMost = 10

    FUNCTION FineFor
        LPARAMETERS tdDue
        RETURN MIN(DODEFAULT(tdDue), THIS.nMost)
    ENDFUNC
ENDDEFINE
