// An #ifdef on a build symbol keeps both branches.
#include "trace.xh"

#ifdef DEBUG
FUNCTION Edition() AS STRING
    RETURN "debug"
#else
FUNCTION Edition() AS STRING
    RETURN "release"
#endif

FUNCTION Start() AS VOID
    #region Greeting
    Console.WriteLine(Edition())
    #endregion
    FOR VAR attempt := 1 TO RETRIES
        TRACE attempt:ToString()
#ifndef DEBUG
        // Customers see progress instead.
        Console.WriteLine("attempt {0}", attempt)
#endif
    NEXT
#ifdef DEMO
    Console.WriteLine("demo")
#endif
#ifdef DEBUG
    IF RETRIES > 0
#else
    IF RETRIES > 2
#endif
        Console.WriteLine("patient")
    ENDIF
#ifdef DEBUG
    this was never finished
#endif
