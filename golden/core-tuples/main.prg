// Tuple types and values.
USING System.Collections.Generic
USING System.Linq

FUNCTION Named() AS (Low AS INT, Text AS STRING) => TUPLE{1, "one"}
FUNCTION Plain() AS TUPLE(INT, INT) => TUPLE(3, 4)
FUNCTION Braced() AS TUPLE{A AS INT, B AS INT} => TUPLE{A := 5, B = 6}

FUNCTION Start() AS VOID
    Console.WriteLine(i"{Named():text} {Plain():Item2} {Braced():B}")
    LOCAL a := 1, b := 2 AS INT
    (a, b) := TUPLE{b, a}
    VAR inferred := TUPLE{a, b}
    inferred:b += 1
    Console.WriteLine(inferred)
    Console.WriteLine(inferred == TUPLE{2, 2})

    Console.WriteLine(ValueTuple<INT, STRING>{7, "seven"}:Item2)
    Console.WriteLine(ValueTuple<INT, INT>{}{Item2 := 8})
    LOCAL widened := TUPLE{1, NULL} AS (INT64, STRING)
    Console.WriteLine(widened:Item1:GetType():Name)
    Console.WriteLine(TUPLE{1, 2, 3, 4, 5, 6, 7, 8, TUPLE{9, 10}}:Item9:Item2)

    VAR rows := List<(Id AS INT, Text AS STRING)>{}{Named(), TUPLE{2, "two"}}
    Console.WriteLine(rows:Sum({row => row:Id}))
    VAR (_, text) := rows[1]
    Console.WriteLine(text)
