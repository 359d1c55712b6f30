using System;
using System.Runtime.CompilerServices;
using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.VoFunctions;

namespace App.Exe
{
    public static partial class Functions
    {
        // The syntax of a class: sections, variables, and methods that are written inside it or below it.
        public static void Main()
        {
            Account oAccount = new("Ada", 100);
            Savings oSavings = new("Bob", 200, 5);
            Usual uAny = AsUsual(oSavings);
            oAccount.deposit(20).Call("deposit", 5);
            QOut(oAccount.describe());
            QOut(oSavings.describe());
            // Through the name of its parent, an object has that class's methods.
            QOut(oSavings.Get("Account").Call("describe"), uAny.Get("Account").Call("describe"));
            QOut(uAny.Get("cOwner"), uAny.Call("kind"), uAny.Get("Account").Call("kind"));
            QOut(
                Refuses(new Block(() => uAny.Set("cOwner", "Eve"))),
                Refuses(new Block(() => uAny.Get("nBalance"))),
                Refuses(new Block(() => uAny.Set("cNote", "x")))
            );
            QOut(new Square(3).report());
            QOut(new Counter().Next());
        }

        public static Usual AsUsual(Usual uValue = default)
        {
            return uValue == Usual.Nil ? (Usual)0 : uValue;
        }

        public static Usual Refuses(Usual bAction = default)
        {
            try
            {
                Eval(bAction);
            }
            catch
            {
                return true;
            }
            return false;
        }
    }
}

public class Account : IDisposable
{
    [NonSerialized]
    private Usual nChanges; // hidden, as no section has begun

    protected Usual nBalance;
    // Others may read it, and only subclasses assign it.
    public virtual Usual cOwner { get; protected set; }
    public Usual cNote;
    public Usual cTag;
    public virtual int nId { get; private set; }

    public virtual Usual kind()
    {
        var cKind = "plain";
        return cKind;
    }

    public virtual void Dispose() => Console.Write("");

    public static implicit operator Usual(Account value) => new(value);

    public static explicit operator Account(Usual value) => (Account)Usual.ToObject(value);

    // Opens the account.
    public Account(Usual cOwner = default, Usual nBalance = default)
    {
        this.cOwner = cOwner;
        this.nBalance = nBalance;
        nChanges = 0;
        nId = 7;
    }

    [MethodImpl(MethodImplOptions.Synchronized)]
    public virtual Usual deposit(Usual nAmount = default)
    {
        nBalance += nAmount;
        nChanges++;
        return this;
    }

    // Without the name of a class, a method joins the last one.
    public virtual Usual describe()
    {
        return cOwner + " has " + NTrim(nBalance);
    }
}

public sealed class Savings : Account
{
    private Usual nRate;

    public Savings(Usual cOwner = default, Usual nBalance = default, Usual nRate = default)
        : base(cOwner, nBalance)
    {
        this.nRate = nRate;
    }

    public sealed override Usual describe()
    {
        return base.describe() + " at " + NTrim(nRate) + "%";
    }

    public new Usual kind()
    {
        return "savings";
    }
}

// X# ignores some of Xbase++'s words, and leaves out a method that has no code.
public class Shape
{
    public static Usual nCount;
    public Usual cLabel;

    public virtual Usual report()
    {
        return "area " + NTrim(this.Call("area"));
    }
}

public class Square : Shape
{
    private Usual nSide;

    public Square(Usual nSide = default)
    {
        this.nSide = nSide;
    }

    public virtual Usual area()
    {
        return nSide * nSide;
    }
}

// The classes of the other dialects are still there.
public class Counter
{
    private int nLast = 41;

    public virtual int Next()
    {
        return ++nLast;
    }
}
