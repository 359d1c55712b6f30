using System;

public class Animal
{
    public virtual string Kind()
    {
        return "animal";
    }

    public virtual int Legs => 0;
}

public class Dog : Animal
{
    public override string Kind()
    {
        return "dog";
    }

    public override int Legs => 4;
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            Animal oAnimal = new Dog();
            Console.WriteLine(oAnimal.Kind() + " " + oAnimal.Legs.ToString());
        }
    }
}
