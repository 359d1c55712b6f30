using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // Which type an operation on integers has, and an IIF.
    public static string TypeName(object o)
    {
        return o.GetType().Name;
    }

    public static void Start()
    {
        int n = -1;
        uint dw = 1;
        byte b = 100;
        long nBig = 0x100000002;
        bool lOn = true;

        // Two variables meet in a type that holds both.
        QOut(n < dw, (dw > n));

        // A constant on the left decides.
        QOut(8 / (int)nBig, nBig / 2);

        // An IIF is as large as the largest operand in its arms.
        QOut(
            TypeName((byte)(lOn ? 1 : 0)),
            TypeName((ushort)(lOn ? 1000 : 0)),
            TypeName(lOn ? 1 : 0),
            TypeName(lOn ? 1 : 0)
        );
        QOut(lOn ? (byte)(b + 200) : (byte)0, lOn ? b + 200 : n);
        n = lOn ? 1 : 0;
        QOut(n);
    }
}
