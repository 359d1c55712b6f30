// Records, primary constructors and deconstruction.
USING System.Collections.Generic

RECORD Item(Code AS STRING, Count := 1 AS INT)
    METHOD Twice() AS INT => Count * 2
END RECORD

RECORD STRUCTURE Point(X AS INT, Y AS INT)
END STRUCTURE

RECORD CLASS Box<T>(Content AS T) WHERE T IS STRUCTURE
END CLASS

RECORD Party
    PROPERTY Name AS STRING AUTO GET INIT
END RECORD

RECORD Customer INHERIT Party
    PROPERTY Credit AS INT AUTO
END RECORD

CLASS Counter(start AS INT, label AS STRING)
    PRIVATE doubled := start * 2 AS INT
    // In an initializer, the parameter hides the property of its name.
    PROPERTY Label AS STRING AUTO := label + "!"

    CONSTRUCTOR()
        SELF(1, "one")

    METHOD Describe() AS STRING
        start += 1
        RETURN i"{label} {doubled} {start}"
END CLASS

STATIC CLASS Versions
    STATIC METHOD Deconstruct(SELF version AS Version, major OUT INT, minor OUT INT) AS VOID
        major := version:Major
        minor := version:Minor
END CLASS

FUNCTION AreEqual<T>(a AS T, b AS T) AS LOGIC WHERE T IS IEquatable<T>
    RETURN a:Equals(b)

FUNCTION Start() AS VOID
    VAR item := Item{"bolt", 2}
    VAR (code, count) := item
    item:Deconstruct(OUT VAR sameCode, OUT _)
    Console.WriteLine(i"{code} {count} {sameCode} {item:Twice()} {item}")
    Console.WriteLine(item == Item{"bolt", 2})
    Console.WriteLine(item != Item{"bolt"})
    Console.WriteLine(AreEqual(item, Item{"bolt", 2}))
    (code, count) := Item{"nut", 7}
    (_, count) := Item{"pin", count + 1}
    Console.WriteLine(i"{code} {count}")

    VAR point := Point{1, 2}
    point:X := 5
    LOCAL (x AS INT, y AS INT64) := point
    Console.WriteLine(x + y)
    Console.WriteLine(point == Point{5, 2})
    Console.WriteLine(point != Point{})

    Console.WriteLine(Box<INT>{4}:Content)
    Console.WriteLine(Customer{}{Name := "Ann", Credit := 9})
    Console.WriteLine(Counter{}:Describe())

    VAR (major, minor) := Version{3, 1}
    LOCAL IMPLIED (key, _) := KeyValuePair<STRING, INT>{"k", 1}
    Console.WriteLine(i"{major}.{minor} {key}")
