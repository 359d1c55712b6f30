using System;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe
{
    public static partial class Functions
    {
        // _GetInst() is the handle of the assembly that calls it. In 32 bits a DWORD becomes a handle bit for bit.
        public static IntPtr hResources = InstanceHandle(typeof(Functions));
    }
}

public class Dialog
{
    public IntPtr hOwn = InstanceHandle(typeof(Dialog));
    public IntPtr Instance => InstanceHandle(typeof(Dialog));
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Start()
        {
            uint dwTopmost = 0xFFFFFFFF;
            IntPtr hTopmost = (IntPtr)unchecked((int)dwTopmost);
            IntPtr hInvalid = (IntPtr)unchecked((int)0xFFFFFFFF);
            QOut(
                hResources == InstanceHandle(typeof(Functions)),
                new Dialog().hOwn == new Dialog().Instance
            );
            QOut(hTopmost.ToInt64(), hInvalid == hTopmost);
        }
    }
}
