using System;
using System.Runtime.InteropServices;
using VoRuntime;
using static VoRuntime.VoFunctions;

public struct Corner
{
    public short x;
    public short y;
}

[StructLayout(LayoutKind.Sequential, Pack = 1)]
public struct Frame
{
    public byte bKind;
    public WinBool lVisible; // four bytes
    public unsafe fixed byte abName[3];
    private aCornersElements _aCorners;

    public unsafe Corner* aCorners
    {
        get
        {
            fixed (Corner* first = &_aCorners.e0)
            {
                return first;
            }
        }
    }

    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private struct aCornersElements
    {
        public Corner e0, e1;
    }
}

[StructLayout(LayoutKind.Explicit)]
public struct Cell
{
    [FieldOffset(0)]
    public uint dwAll;

    [FieldOffset(0)]
    public unsafe fixed byte abParts[4];
}

namespace App.Exe
{
    public static partial class Functions
    {
        [DllImport(
            "kernel32",
            EntryPoint = "GetTickCount",
            CharSet = CharSet.Auto,
            ExactSpelling = true,
            SetLastError = true
        )]
        public static extern uint TickCount();

        [DllImport(
            "kernel32",
            CharSet = CharSet.Ansi,
            ExactSpelling = true,
            SetLastError = true,
            CallingConvention = CallingConvention.Cdecl
        )]
        public static extern int lstrlenA(IntPtr pszText);

        [DllImport(
            "user32",
            CharSet = CharSet.Ansi,
            ExactSpelling = true,
            SetLastError = true,
            CallingConvention = CallingConvention.Cdecl
        )]
        public static extern int wsprintfA(IntPtr pszOut, IntPtr pszFormat, __arglist);

        public static void FormatThrice(Psz pszOut, Psz pszFormat, int nValue)
        {
            wsprintfA(pszOut, pszFormat, __arglist());
            wsprintfA(pszOut, pszFormat, __arglist(nValue, nValue + 1));
            wsprintfA(pszOut, pszFormat, __arglist(nValue));
        }
    }
}

[StructLayout(LayoutKind.Sequential, Pack = 8)]
public struct Spaced
{
    public ushort wFirst;
    public ushort wSecond;
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static unsafe int Width(Frame* pFrame /* in */)
        {
            return (short)(pFrame->aCorners[1].x - pFrame->aCorners[0].x);
        }

        public static unsafe void Start()
        {
            Frame sFrame = default;
            Cell sCell = default;
            sFrame.aCorners[0].x = 3;
            sFrame.aCorners[1].x = 10;
            sFrame.lVisible = true;
            sCell.dwAll = 0x0102;
            Console.WriteLine(
                NTrim(sizeof(Frame)) + " " + NTrim(Width(&sFrame)) + " " + NTrim(sCell.abParts[1])
            );
            // For one platform, the compiler counts eight bytes for each member. A size has no sign.
            Console.WriteLine(16U /* X#'s size of Spaced */);
            Console.WriteLine((uint)sizeof(Corner) - SLen("12345") > 0);
            var nSize = (uint)sizeof(Corner);
            Console.WriteLine(nSize.GetType().Name);
        }
    }
}
