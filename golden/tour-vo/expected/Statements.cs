using System;
using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Data.DataLanguage;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe;

public static partial class Functions
{
    public static void Start()
    {
        using var memVars = MemVarScope();

        //# USUAL: an untyped local that holds several types | vo-usual-operators
        Usual uValue;
        uValue = new Usual(Today() > new VoDate(2000, 1, 1) ? (object)7 : (object)"seven");
        QOut(NTrim(uValue * 2));

        //# Dates and symbols | vo-literals
        VoDate dDue = new(2024, 2, 28);
        QOut(DToS(dDue + 2), Symbols.Paid);

        //# = matches a prefix, == does not | vo-string-comparison
        string cCity = "Berlin";
        QOut(StringEquals(cCity, "Ber"), cCity == "Ber", Instr("rl", cCity));

        //# ARRAY | vo-usual-conversions
        VoArray aRows = [new VoArray { "b", 2 }, new VoArray { "a", 1 }];
        AAdd(aRows, new VoArray { "c", 3 });
        QOut(aRows[2, 0]);

        //# Codeblocks | vo-codeblocks
        ASort(aRows, Usual.Nil, Usual.Nil, new Block((x, y) => x[1] < y[1]));
        AEval(
            aRows,
            new Block(aRow =>
            {
                QQOut(aRow[0]);
                return Usual.Nil;
            })
        );

        //# Late binding | vo-late-binding
        object oAny = CreateInstance(Symbols.Account, 10);
        oAny.Call("Deposit", 5);
        QOut(NTrim(oAny.Get("Balance")));

        //# Memory variables and macros | vo-macros
        DeclarePrivate("nRate");
        MemVar["nRate"] = 4;
        QOut(NTrim(Evaluate("nRate + 1")));

        //# BEGIN SEQUENCE | vo-sequence
        Usual uReason;
        try
        {
            using var sequence = BeginSequence();
            throw new BreakException("stopped");
        }
        catch (Exception exception)
        {
            uReason = RecoverValue(exception);
            QOut(uReason);
        }

        //# Table commands | data-table-commands
        DbCreate(
            "parts",
            new VoArray { new VoArray { "CODE", "C", 4, 0 }, new VoArray { "STOCK", "N", 3, 0 } }
        );
        DbUseArea(true, cDataFile: "parts");
        DbAppend();
        DbAutoLock();
        Field["CODE"] = "A100";
        Field["STOCK"] = 12;
        DbAutoUnLock();
        DbGoTop();

        //# Fields and aliases | vo-fields-and-aliases
        Field["parts", "STOCK"] = Field["parts", "STOCK"] - 2;
        QOut(NTrim(Field["parts", "STOCK"]), InArea("parts", () => Eof()));

        //# Omitted arguments, and @ | vo-clipper-calls
        int nTotal = 1;
        Twice(ref nTotal);
        QOut(Greet(cEnd: "!"), NTrim(Sum(nTotal, 3, 4)), NTrim(NextNumber()));
    }
}
