using System;
using System.Collections.Generic;

// A getter is read before the constructor of a library's class runs.
public class Grid : List<int>
{
    private int _columns;
    public bool HasColumns => _columns > 0;

    public Grid(int rows, int columns)
        : base(PrepareGrid(rows, columns, out var early_columns))
    {
        this._columns = early_columns;
    }

    // What runs before the base constructor. Returns its first argument.
    private static int PrepareGrid(int rows, int columns, out int early_columns)
    {
        early_columns = columns;
        return early_columns > 0 ? rows * columns : rows;
    }
}

public class Shape
{
    // An initializer reads the object.
    public string Kind { get; set; }

    private string InitialKind() => GetType().Name;

    protected virtual string Describe(string prefix)
    {
        return prefix + "shape";
    }

    public Shape()
    {
        this.Kind = InitialKind();
    }
}

public class Circle : Shape
{
    protected override string Describe(string prefix)
    {
        return prefix + "circle";
    }
}

// A protected method is called on an object of the base class.
public class Square : Shape
{
    public string Meet(Shape other)
    {
        return (
            (Func<string, string>)Delegate.CreateDelegate(
                typeof(Func<string, string>),
                (object)other,
                "Describe"
            )
        )("meets a ");
    }
}

public static partial class Functions
{
    public static void Start()
    {
        Console.WriteLine(new Grid(3, 4).Capacity);
        Console.WriteLine(new Grid(3, 0).Capacity);
        Console.WriteLine(new Square().Meet(new Shape()));
        Console.WriteLine(new Square().Meet(new Circle()));
        Console.WriteLine(new Circle().Kind);
    }

    private static void Main() => Start();
}
