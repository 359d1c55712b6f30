// With /vo8, a #define of FALSE counts as undefined, and its name ignores case.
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
