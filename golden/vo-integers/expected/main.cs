using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // Outside Core, two integers of one type keep it, a shift keeps its left type, and mixed signs take the left type.
    public static void Show(object oValue)
    {
        QOut(oValue.ToString(), oValue.GetType().Name);
    }

    public static void Start()
    {
        byte bLeft = 200;
        byte bRight = 100;
        uint dwCount = 3;
        int nChange = -5;

        Show((byte)(bLeft + bRight));
        Show(bLeft + 100);
        Show((byte)(bLeft << 1));
        Show((uint)(dwCount + nChange));
        Show((int)(nChange + dwCount));
        Show(dwCount - 4);
        Show((byte)~bRight);
        Show((byte)(bLeft & bRight));
        Show(unchecked((ushort)-1));
        Show(nChange != 0);
        Show((byte)nChange);
    }
}
