// VO code that is converted as Core by mistake. X# refuses each of these.
FIELD price IN stock

VOSTRUCT Point
    MEMBER x AS INT

PROCEDURE Prepare _INIT1

PROCEDURE Total() AS INT

CLASS Order
    EXPORT lines AS ARRAY
END CLASS

FUNCTION Start() AS VOID
    LOCAL amount AS FLOAT
    LOCAL sizes AS ARRAY OF INT
    LOCAL cells[3]
    LOCAL thing := Order{} AS OBJECT
    VAR empty := {}
    VAR mixed := {1, "a"}
    VAR gapped := <INT>{1, , 3}
    VAR made := ArrayNew(3)
    Console.WriteLine(made[1])
    Console.WriteLine(Date(2024, 1, 31))
    Console.WriteLine(thing:&("lines"))
    Console.WriteLine(2 == DATE)
    Console.WriteLine('text')
    DO &thing
    PRIVATE count
