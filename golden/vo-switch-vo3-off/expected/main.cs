using System;

public class Animal
{
    public string Kind()
    {
        return "animal";
    }

    public int Legs => 0;
}

public class Dog : Animal
{
    public new string Kind()
    {
        return "dog";
    }

    public new int Legs => 4;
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
