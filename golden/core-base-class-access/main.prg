USING System.Collections.Generic

// A getter is read before the constructor of a library's class runs.
CLASS Grid INHERIT List<INT>
    PRIVATE _columns AS INT
    PROPERTY HasColumns AS LOGIC GET _columns > 0

    CONSTRUCTOR(rows AS INT, columns AS INT)
        SELF:_columns := columns
        SUPER(IIF(SELF:HasColumns, rows * columns, rows))
END CLASS

CLASS Shape
    // An initializer reads the object.
    PROPERTY Kind AS STRING AUTO := SELF:GetType():Name

    PROTECTED VIRTUAL METHOD Describe(prefix AS STRING) AS STRING
        RETURN prefix + "shape"
END CLASS

CLASS Circle INHERIT Shape
    PROTECTED OVERRIDE METHOD Describe(prefix AS STRING) AS STRING
        RETURN prefix + "circle"
END CLASS

// A protected method is called on an object of the base class.
CLASS Square INHERIT Shape
    METHOD Meet(other AS Shape) AS STRING
        RETURN other:Describe("meets a ")
END CLASS

FUNCTION Start() AS VOID
    Console.WriteLine(Grid{3, 4}:Capacity)
    Console.WriteLine(Grid{3, 0}:Capacity)
    Console.WriteLine(Square{}:Meet(Shape{}))
    Console.WriteLine(Square{}:Meet(Circle{}))
    Console.WriteLine(Circle{}:Kind)
