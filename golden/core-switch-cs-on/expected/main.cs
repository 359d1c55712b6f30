using System;

public class Base
{
    public virtual string Name()
    {
        return "base";
    }
}

public class Derived : Base
{
    // Under /cs this is another method.
    public string name()
    {
        return "derived";
    }
}

public static partial class Functions
{
    public static void Start()
    {
        Base oBase = new Derived();
        Console.WriteLine(oBase.Name());
    }

    private static void Main() => Start();
}
