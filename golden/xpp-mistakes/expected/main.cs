using VoRuntime;

namespace App.Exe
{
    public static partial class Functions
    {
        // What X# refuses in an Xbase++ class costs only its own lines.
        public static void Main() { }

#error XC1061: 'run' needs CLASS Early ... ENDCLASS above it in this file
        // METHOD Early:run()
        // RETURN 1

#error XC1060: X# does not compile a class with several parents either, so it has no translation
        // CLASS Both FROM Left, Right
        //     VAR nLost
        // ENDCLASS
    }
}

public class Kept
{
    public Usual nKept;

#error XC1007: This line cannot stand between CLASS and ENDCLASS, outside an INLINE method.
    // ? "a statement"

#error XC1001: Expected a name, but found '12'.
    // VAR 12

    public Usual fine()
    {
        return nKept;
    }
}

#error XC1060: X# does not compile a DEFERRED method with code either, so it has no translation
// METHOD Kept:later()
// RETURN 2

public class Open
{
    private Usual nLast;

#error XC1005: This CLASS has no ENDCLASS.
    //
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static Usual After()
        {
            return 3;
        }
    }
}
