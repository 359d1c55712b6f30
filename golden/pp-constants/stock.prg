#include "shelf.xh"

FUNCTION Free(used AS INT) AS INT
    SWITCH used
    CASE CAPACITY
        RETURN 0
    END SWITCH
    RETURN CAPACITY - used
