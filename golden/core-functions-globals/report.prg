// This file has a Weight of its own.
STATIC FUNCTION Weight(n AS INT) AS STRING
    RETURN n:ToString() + " lb"

FUNCTION Describe() AS STRING
    RETURN Weight(aBins[1])
