using System;
using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.Fox.FoxFunctions;
using static VoRuntime.Fox.FoxLanguage;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    // The statements before the first entity are the program.
    public static void Start()
    {
        using var memVars = MemVarScope();

        int lnCount;
        Usual lcText;
        bool llUnset;
        string date;
        bool or;
        lnCount = 3;
        lcText = "three";
        if (lnCount > 2 && !lcText.InexactEquals("four"))
        {
            QOut("and not");
        }
        if (lnCount == 1)
        {
            QOut("one");
        }
        else if (lnCount == 2 || ((lnCount == 3) ^ false))
        {
            QOut("or xor");
        }
        llUnset = lnCount == 3 && true;
        or = false;
        QOut(or || llUnset);
        Show("a call as a statement");
        for (lnCount = 1; lnCount <= 2; lnCount++)
        {
            QOut(Text(lnCount));
        }
        foreach (var item in new VoArray { "a", "b" })
        {
            Undeclared["lcItem"] = item;
            QOut(Undeclared["lcItem"]);
        }
        try
        {
            throw new Exception("thrown");
        }
        catch (Exception loError)
        {
            QOut(loError.Message);
        }
        QOut(Empty(default(VoDate)), Empty(default(VoDate)), Year(new VoDate(2024, 1, 31)) == 2024);
        date = "a type's name";
        QOut(date, Text(Int(-2.7)));
        QOut(
            IsNull(new Usual(DBNull.Value)),
            IsNull(lnCount + new Usual(DBNull.Value)),
            VarType(new Usual(DBNull.Value))
        );
        QOut(
            VarType(lnCount),
            __VfpVarType(new Block(() => Undeclared["pnNeverMade"])),
            __VfpVarType(new Block(() => lcText + "!"))
        );
        QOut(Text(__FoxCast(12, "I", -1, -1) + 1), "[" + __FoxCast("abc", "C", 10, -1) + "]");
    }

    public static Usual Show(Usual tcText = default)
    {
        QOut(tcText);
        return NoValue;
    }

    public static Usual Text(Usual tnValue = default)
    {
        return AllTrim(Str(tnValue));
    }
}
