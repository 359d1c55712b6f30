using System;
using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe
{
    public static partial class Functions
    {
        // Named, optional parameters keep its behaviour.
        public static Usual Greet(Usual cName = default, Usual cTitle = default)
        {
            return (IsNil(cTitle) ? (Usual)"" : cTitle + " ") + cName;
        }

        // These three need the argument list.
        public static Usual Count(params Usual[] args)
        {
            return PCount(args);
        }

        public static Usual Bump(params Usual[] args)
        {
            ref Usual n = ref ArgumentSlot(args, 0);

            n += 1;
            return Usual.Nil;
        }

        public static Usual First(params Usual[] args)
        {
            Usual a = Argument(args, 0);

            return a;
        }
    }
}

public class Printer
{
    public virtual Usual Show(params Usual[] args)
    {
        Usual cText = Argument(args, 0);

        return cText;
    }

    public virtual Usual Title(Usual cText = default)
    {
        return "title " + cText;
    }

    public static implicit operator Usual(Printer value) => new(value);

    public static explicit operator Printer(Usual value) => (Printer)Usual.ToObject(value);
}

public class WidePrinter : Printer
{
    // The override has one more parameter than its base.
    public override Usual Show(params Usual[] args)
    {
        Usual cText = Argument(args, 0);
        Usual nWidth = Argument(args, 1);

        return PadL(cText, nWidth, ".");
    }

    public override Usual Title(Usual cHeading = default)
    {
        return Upper(base.Title(cHeading));
    }
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            Usual u = 1;
            Printer oPrinter = new WidePrinter();
            Usual[] arguments = [u];
            Bump(arguments);
            u = arguments[0];
            Console.WriteLine(AsString(Greet("Ann")) + ", " + AsString(Greet("Bo", "Dr")));
            Console.WriteLine(NTrim(Count(Usual.Nil)) + NTrim(u) + NTrim(First(3, 4)));
            Console.WriteLine(
                AsString(oPrinter.Show("x", 3)) + " " + AsString(oPrinter.Title("one"))
            );
        }
    }
}
