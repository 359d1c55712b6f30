using System;

public class Shape
{
    public virtual string Describe()
    {
        return "shape";
    }

    public string Tag()
    {
        return "base tag";
    }

    public virtual string Fresh()
    {
        return "base fresh";
    }

    public void dispose()
    {
        Console.WriteLine("disposed");
    }

    public override string ToString()
    {
        return "a " + Describe();
    }
}

// Its Dispose is inherited, in another spelling.
public class Circle : Shape, IDisposable, IComparable<Circle>, ICloneable
{
    // VIRTUAL overrides too.
    public override string Describe()
    {
        return "circle";
    }

    // The base's is not virtual, so this hides it.
    public new string Tag()
    {
        return "circle tag";
    }

    public new string Fresh()
    {
        return "circle fresh";
    }

    public int CompareTo(Circle oOther)
    {
        return 0;
    }

    object ICloneable.Clone()
    {
        return new Circle();
    }

    void IDisposable.Dispose() => this.dispose();
}

public static partial class Functions
{
    public static void Start()
    {
        var oCircle = new Circle();
        Shape oShape = oCircle;
        Console.WriteLine(oShape);
        Console.WriteLine(oShape.Tag() + ", " + oCircle.Tag());
        Console.WriteLine(oShape.Fresh() + ", " + oCircle.Fresh());
        Console.WriteLine(((IComparable<Circle>)oCircle).CompareTo(oCircle));
        using (var oCopy = (Circle)((ICloneable)oCircle).Clone())
        {
            Console.WriteLine(oCopy.Describe());
        }
    }

    private static void Main() => Start();
}
