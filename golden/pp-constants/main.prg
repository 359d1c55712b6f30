// A #define of a constant, in a header or in the file, keeps its name.
#include "Shelf.xh"

#define WIDTH 12 // of a label
#define TITLE "Shelf " + "A"
// No parentheses, so it is not one operand beside a `*`.
#define SPARE 1 + 1

CLASS Label
    PROPERTY Width AS INT GET 5

    METHOD Describe() AS STRING
        RETURN String.Format("{0} of {1}", Width, WIDTH)
END CLASS

FUNCTION Start() AS VOID
    LOCAL capacity := 7 AS INT
    VAR counts := INT[]{SLOTS}
    counts[SLOTS] := SPARE * 10
    Console.WriteLine(TITLE)
    Console.WriteLine(Label{}:Describe())
    Console.WriteLine("{0} of {1} used", capacity, CAPACITY)
    Console.WriteLine("{0} and {1} spare", counts[SLOTS], SPARE)
#define LAST_LEVEL LEVELS
    Console.WriteLine(PLACE(LAST_LEVEL, 2))
    Console.WriteLine(Free(capacity))
#undef WIDTH
#define WIDTH 30
    Console.WriteLine(WIDTH)
