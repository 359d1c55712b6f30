// Without /vo8, every #define counts as defined, in its exact case only.
#define TRACING FALSE
#define Greeting "from the define"

FUNCTION Start() AS VOID
#ifdef TRACING
    ? "tracing"
#else
    ? "quiet"
#endif
#ifdef GREETING
    ? "any case"
#else
    ? "exact case"
#endif
