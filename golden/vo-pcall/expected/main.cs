// PCall calls through a pointer with the signature of the function that gives the pointer its type.
using System;
using System.Runtime.InteropServices;
using static VoRuntime.VoFunctions;

public delegate int Combine(int nLeft, int nRight);

namespace App.Exe
{
    public static partial class Functions
    {
        public static int Difference(int nLeft, int nRight)
        {
            return nLeft - nRight;
        }

        public static unsafe void Start()
        {
            Combine oCombine = Difference;
            void* pCombine = (void*)Marshal.GetFunctionPointerForDelegate(oCombine);
            QOut(((delegate* unmanaged[Stdcall]<int, int, int>)pCombine)(9, 2));
            QOut(((delegate* unmanaged[Stdcall]<int, int, int>)pCombine)(5, 1));
            GC.KeepAlive(oCombine);
        }
    }
}
