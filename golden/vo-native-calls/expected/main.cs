using System;
using System.Runtime.InteropServices;
using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // _DLL functions of the C library, with PSZ and pointer arguments.
    [DllImport(
        "libc",
        EntryPoint = "strlen",
        CharSet = CharSet.Auto,
        ExactSpelling = true,
        SetLastError = true,
        CallingConvention = CallingConvention.Cdecl
    )]
    public static extern int TextLength(IntPtr pszText);

    [DllImport(
        "libc",
        EntryPoint = "atoi",
        CharSet = CharSet.Auto,
        ExactSpelling = true,
        SetLastError = true,
        CallingConvention = CallingConvention.Cdecl
    )]
    public static extern int ToNumber(IntPtr pszText);

    [DllImport(
        "libc",
        EntryPoint = "memset",
        CharSet = CharSet.Auto,
        ExactSpelling = true,
        SetLastError = true,
        CallingConvention = CallingConvention.Cdecl
    )]
    public static extern unsafe void* Fill(void* pTarget, int nByte, long nCount);

    public static unsafe void Start()
    {
        using var pszScope = new PszScope();

        string cNumber = "123";
        QOut(
            TextLength(pszScope.String2Psz(cNumber + "45")),
            ToNumber(PszLiteral("77")),
            ToNumber(pszScope.Cast2Psz(cNumber))
        );

        int nAllSet = 0;
        Fill(&nAllSet, 255, 4);
        QOut(nAllSet);
    }
}
