using System;
using VoRuntime;
using static VoRuntime.VoFunctions;

// PSZ, DIM, VOSTRUCT values and pointers, and a conversion that reads through a pointer.
public struct Reading
{
    public int nValue;
    public unsafe fixed byte aFlags[2];
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static unsafe void Adjust(Reading* pReading)
        {
            pReading->nValue += 1;
            pReading->aFlags[1] = 9;
        }

        public static unsafe void Start()
        {
            using var pszScope = new PszScope();

            Reading sReading = default;
            sReading.nValue = 41;
            Adjust(&sReading);
            QOut(sReading.nValue, sReading.aFlags[1]);

            Reading* pHeap = (Reading*)MemAlloc((uint)sizeof(Reading));
            pHeap->nValue = 6;
            Adjust(pHeap);
            void* pRaw = pHeap;
            QOut(*(int*)pRaw, pRaw != null);
            MemFree((IntPtr)pHeap);

            Psz pszText = pszScope.String2Psz("ABC");
            QOut(pszText[0], PszLen(pszText), Psz2String(pszText));

            byte[] aBuffer = new byte[4];
            fixed (byte* aBufferStart = aBuffer)
            {
                MemSet((IntPtr)aBufferStart, 65, 3);
                aBuffer[1] = 66;
                QOut(Mem2String((IntPtr)aBufferStart, 3));
            }
        }
    }
}
