using System;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    public static string cFirst = Trace("global");

    internal static void DeclarePublicNLimit()
    {
        using var memVars = MemVarScope();

        DeclarePublic("nLimit");
        MemVar["nLimit"] = 5;
    }

    public static string Trace(string cStep)
    {
        Console.WriteLine(cStep);
        return cStep;
    }

    public static void CloseAll()
    {
        Trace("exit");
    }

    public static void Third()
    {
        Trace("init 3");
    }

    internal static void Opening()
    {
        Trace("init 1");
    }

    public static void Start()
    {
        Trace("start " + NTrim(MemVar["nLimit"]));
    }
}
