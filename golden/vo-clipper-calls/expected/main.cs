using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // Calls of untyped routines: skipped and extra arguments, PCount, and arguments by reference.
    public static Usual Given(params Usual[] args)
    {
        Usual a = Argument(args, 0);
        Usual b = Argument(args, 1);
        Usual c = Argument(args, 2);

        return NTrim(PCount(args)) + ValType(a) + ValType(b) + ValType(c);
    }

    public static Usual Last(params Usual[] args)
    {
        return Argument(args, PCount(args) - 1);
    }

    public static Usual Split(params Usual[] args)
    {
        ref Usual cName = ref ArgumentSlot(args, 0);
        ref Usual cFirst = ref ArgumentSlot(args, 1);
        ref Usual cLast = ref ArgumentSlot(args, 2);

        cFirst = Left(cName, At(" ", cName) - 1);
        cLast = SubStr(cName, At(" ", cName) + 1);
        cName = "changed";
        return true;
    }

    public static Usual Greeting(Usual cName = default, Usual cWord = default)
    {
        Default(ref cWord, "Hello");
        return cWord + " " + cName;
    }

    public static void Start()
    {
        QOut(
            Given(),
            Given(1, Usual.Nil, "x"),
            Given(Usual.Nil),
            Given(1, 2, 3, 4),
            Given(new VoArray { 1, 2 })
        );
        QOut(Left(Given(NullObject), 1), Last(1, 2, "three"));

        string cName = "Ada Byron";
        string cFirst = null;
        Usual uLast = default;
        Usual[] arguments = [cName, cFirst, uLast];
        Usual result = Split(arguments);
        cFirst = arguments[1];
        uLast = arguments[2];
        if (result)
        {
            QOut(cName, "/", cFirst, "/", uLast);
        }
        QOut(Greeting("Ada"), Greeting("Bob", "Bye"));
    }
}
