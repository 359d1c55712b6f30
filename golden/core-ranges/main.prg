// An Index or a Range counts from 1 in an array, and includes its end. In a string or a list it keeps .NET's meaning.
USING System.Collections.Generic

PROCEDURE Show(items AS INT[]) => Console.WriteLine(String.Join(",", items))

FUNCTION Middle() AS Range
    Console.Write("middle ")
    RETURN 2..^2

FUNCTION Second() AS Index
    Console.Write("second ")
    RETURN 2

CLASS Ruler
    PROPERTY Length AS INT => 10
    METHOD Slice(start AS INT, count AS INT) AS STRING => i"{count} from {start}"
END CLASS

FUNCTION Start() AS VOID
    VAR items := <INT>{10, 20, 30, 40}
    LOCAL last := ^1 AS Index
    LOCAL third := 3 AS Index
    Console.WriteLine(i"{items[last]} {items[third]} {items[^2]}")
    items[third] := 33
    items[Second()] += 2
    Show(items)

    Show(items[2..3])
    Show(items[..2])
    Show(items[3..])
    Show(items[third..last])
    LOCAL part := 2..3 AS Range
    Show(items[part])
    part := ..2
    Show(items[part])
    part := ^2..
    Show(items[part])
    Show(items[Middle()])

    part := 1..3
    Console.WriteLine("hello"[part] + "hello"[^1]:ToString())
    VAR list := List<INT>{}{1, 2, 3, 4}
    Console.WriteLine(list[third])

    Console.WriteLine(Ruler{}[2..^1]:ToUpper())
    Console.WriteLine("hello":AsMemory()[3..])

    LOCAL onStack := STACKALLOC <INT>{7, 8, 9} AS Span<INT>
    Console.WriteLine(onStack[1..]:Length)
