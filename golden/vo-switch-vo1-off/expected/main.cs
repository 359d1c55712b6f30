using System;
using VoRuntime;

public class Base
{
    public Usual Init()
    {
        Console.WriteLine("base");
        return new Usual(this);
    }
}

public class Derived : Base
{
    public new Usual Init()
    {
        base.Init();
        Console.WriteLine("derived");
        return new Usual(this);
    }

    public Usual Axit()
    {
        return Usual.Nil;
    }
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
