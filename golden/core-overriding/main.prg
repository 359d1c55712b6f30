CLASS Shape
    VIRTUAL METHOD Describe() AS STRING
        RETURN "shape"
    METHOD Tag() AS STRING
        RETURN "base tag"
    VIRTUAL METHOD Fresh() AS STRING
        RETURN "base fresh"
    METHOD dispose() AS VOID
        Console.WriteLine("disposed")
    METHOD tostring() AS STRING
        RETURN "a " + SELF:Describe()
END CLASS

// Its Dispose is inherited, in another spelling.
CLASS Circle INHERIT Shape IMPLEMENTS IDisposable, IComparable<Circle>, ICloneable
    // VIRTUAL overrides too.
    VIRTUAL METHOD DESCRIBE() AS STRING
        RETURN "circle"
    // The base's is not virtual, so this hides it.
    METHOD Tag() AS STRING
        RETURN "circle tag"
    NEW METHOD Fresh() AS STRING
        RETURN "circle fresh"
    METHOD compareto(oOther AS Circle) AS INT
        RETURN 0
    METHOD ICloneable.clone() AS OBJECT
        RETURN Circle{}
END CLASS

FUNCTION Start() AS VOID
    VAR oCircle := Circle{}
    LOCAL oShape := oCircle AS Shape
    Console.WriteLine(oShape)
    Console.WriteLine(oShape:Tag() + ", " + oCircle:Tag())
    Console.WriteLine(oShape:Fresh() + ", " + oCircle:Fresh())
    Console.WriteLine(((IComparable<Circle>) oCircle):CompareTo(oCircle))
    BEGIN USING VAR oCopy := (Circle) ((ICloneable) oCircle):Clone()
        Console.WriteLine(oCopy:Describe())
    END USING
