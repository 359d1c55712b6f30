using VoRuntime;
using VoRuntime.Calls;
using VoRuntime.Xpp;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe
{
    public static partial class Functions
    {
        // Under /xpp1, a class without a parent descends from Abstract.
        public static void Main()
        {
            Cat oCat = new("Tom");
            QOut(
                oCat.ClassName(),
                oCat.IsDerivedFrom("animal"),
                oCat.IsDerivedFrom("Dog"),
                new Usual(oCat.ClassObject()) == new Usual(XppClasses.ClassObjectOf(typeof(Cat)))
            );
            QOut(oCat.hasNameOf(new Cat("Tom")), oCat.hasNameOf(new Animal("Rex")));
            QOut(oCat.Get("colour"), oCat.Call("purr", 1, 2));
            oCat.Set("mood", "calm");
        }
    }
}

public class Animal : Abstract
{
    private Usual cName;

    public Animal(Usual cName = default)
    {
        this.cName = cName;
    }

    // A class sees the hidden variables of its other objects.
    public Usual hasNameOf(Usual oOther = default)
    {
        return cName == oOther.Get("cName");
    }
}

public class Cat : Animal
{
    public Cat(Usual cName = default)
        : base(cName) { }

    public Usual getNoIVar(Usual cName = default)
    {
        return "no " + Lower(cName);
    }

    public Usual setNoIVar(Usual cName = default, Usual uValue = default)
    {
        QOut(Lower(cName), "becomes", uValue);
        return Usual.Nil;
    }

    public Usual noMethod(params Usual[] args)
    {
        return NTrim(PCount(args)) + " arguments";
    }
}
