using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.VoFunctions;

namespace App.Exe
{
    public static partial class Functions
    {
        // Each of these members has a caller, a writer or a reader that is easy to miss.
        public static Usual guMode = 1;
        public static Usual guFirst = Peek();
        public static Usual guSecond = 2;

        public static string Peek()
        {
            return ValType(guSecond);
        }

        public static string ByMacro(Usual u = default)
        {
            return ValType(u);
        }

        public static string Omitted(Usual u = default)
        {
            return ValType(u);
        }

        public static string ReadInBlock()
        {
            return "read";
        }

        public static Usual FallsOff(bool lGives)
        {
            if (lGives)
            {
                return 1;
            }
            return Usual.Nil;
        }
    }
}

public class Base
{
    public Usual uPut = 1;

    public Base(Usual uSize = default)
    {
        QOut(ValType(uSize), Early());
    }

    public virtual string Early()
    {
        return "base";
    }

    public string Sent(Usual u = default)
    {
        return ValType(u);
    }

    public virtual Usual Kind()
    {
        return 1;
    }

    public static implicit operator Usual(Base value) => new(value);

    public static explicit operator Base(Usual value) => (Base)Usual.ToObject(value);
}

public class Derived : Base
{
    protected Usual nLate;

    // It calls no SUPER(), so the base gets NIL, and reads the field before it is assigned.
    public Derived()
    {
        nLate = 1;
    }

    public override string Early()
    {
        return ValType(nLate);
    }

    public override Usual Kind()
    {
        return "derived";
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            Base oBase = new(1);
            VoArray aAll = [new Derived()];
            QOut(guFirst, ByMacro(1), Evaluate("ByMacro('a')"), Omitted(1), Omitted());
            Evaluate("guMode := 'macro'");
            ReadInBlock();
            QOut(
                guMode,
                Eval(new Block(() => ReadInBlock())),
                ValType(FallsOff(true)),
                ValType(FallsOff(false))
            );
            IVarPut(Usual.ToObject(aAll[0]), "UPUT", "put");
            QOut(
                oBase.Sent(1),
                Send(aAll[0], Symbols.Sent, true),
                aAll[0].Get("uPut"),
                ValType(oBase.Kind()),
                aAll[0].Call("Kind")
            );
        }
    }
}

// The symbols that the X# wrote as #name.
internal static class Symbols
{
    public static readonly VoSymbol Sent = new("SENT");
}
