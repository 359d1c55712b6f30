using System;

public class Base
{
    public virtual string Implied()
    {
        return "base";
    }

    public virtual string Stated()
    {
        return "base";
    }
}

public class Derived : Base
{
    public new string Implied()
    {
        return "derived";
    }

    public override string Stated()
    {
        return "derived";
    }
}

public static partial class Functions
{
    public static void Start()
    {
        Base oBase = new Derived();
        Console.WriteLine(oBase.Implied() + " " + oBase.Stated());
    }

    private static void Main() => Start();
}
