using System;

public class Base
{
    public Base()
    {
        Console.WriteLine("base");
    }
}

public class Derived : Base
{
    public Derived()
    {
        Console.WriteLine("derived");
    }

    ~Derived() { }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            new Derived();
            Console.WriteLine("made");
        }
    }
}
