//# DEFINE and GLOBAL | core-functions-globals
DEFINE DEFAULT_STEP := 5
GLOBAL nCalls AS INT

//# Functions and procedures | core-functions-globals
PROCEDURE Grow(nValue REF INT, nBy := DEFAULT_STEP AS INT)
    nCalls++
    nValue += nBy

//# Iterators | core-iterators-async
FUNCTION Pair(nFirst AS INT) AS System.Collections.Generic.IEnumerable<INT>
    YIELD RETURN nFirst
    YIELD RETURN nFirst + 1

//# Conditional compilation | pp-build-symbols
FUNCTION Edition() AS STRING
#ifdef DEBUG
    RETURN "test"
#else
    RETURN "live"
#endif
