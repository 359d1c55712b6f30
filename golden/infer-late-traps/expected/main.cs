using System;
using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

// In each of these a direct call would do something else than late binding does.
public class Animal
{
    public Usual Tag;

    public string Sound()
    {
        return "...";
    }

    public string Feed(int nPortions)
    {
        return NTrim(6 / nPortions) + " each";
    }
}

public class Dog : Animal
{
    public new string Sound()
    {
        return "woof";
    }

    public string Fetch()
    {
        return "stick";
    }
}

public class Parrot : Animal
{
    public Usual NoMethod()
    {
        return "says " + VoFunctions.NoMethod();
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static Animal Pick(int n)
        {
            return n == 1 ? (Animal)new Dog() : n == 2 ? (Animal)new Parrot() : null;
        }

        public static void Start()
        {
            Animal oDog = Pick(1);
            Animal oParrot = Pick(2);
            Animal oAnimal = new();
            QOut(oDog.Call("Sound"), oDog.Call("Fetch"), oParrot.Call("Fetch"));
            // Late binding converts an argument, and assigns NIL as NULL_OBJECT.
            oAnimal.Set("Tag", Usual.Nil);
            QOut(oAnimal.Call("Feed", "2"), ValType(oAnimal.Tag));
            Errors();
        }

        public static void Errors()
        {
            Animal oNone = Pick(3);
            Animal oAnimal = new();
            Usual oError;
            try
            {
                using var sequence = BeginSequence();
                FeedOnce(oNone);
            }
            catch (Exception exception)
            {
                oError = RecoverValue(exception);
                QOut(oError.Get("Gencode") == (uint)EG_ARG);
            }
            try
            {
                oAnimal.Call("Feed", 0);
            }
            catch (DivideByZeroException)
            {
                QOut("raw");
            }
            catch (Error)
            {
                QOut("wrapped");
            }
        }

        internal static void FeedOnce(Animal oAnimal)
        {
            oAnimal.Call("Feed", 1);
        }
    }
}
