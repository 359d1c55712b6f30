// Main, the words and commands of the dialect, and the elements of strings and numbers.
// #include "class.ch"
// #xtrans DOUBLE(<n>) => (<n> * 2)
// REQUEST DBFNTX, DBFCDX
// ANNOUNCE Words

using System;
using VoRuntime;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;
using static VoRuntime.Xpp.XppFunctions;

namespace App.Exe;

public static partial class Functions
{
    public static void Prepare()
    {
        QOut("prepared");
    }

    public static void Main(params Usual[] args)
    {
        Usual cFirst = Argument(args, 0);
        Usual cSecond = Argument(args, 1);

        string cWord = "abc";
        int nBits = 5;
        VoArray aRows = ["xyz", 2];
        string cSpelled = "";
        Usual oCause;
        string cTyped = "abc";
        // As in the other dialects, these are only words where a keyword can stand.
        int final = 1;
        int shared = 2;
        int priva = 3;
        QOut(NTrim(PCount(args)), ValType(cFirst), ValType(cSecond));
        for (int i = 1; i <= Len(cWord) + 1; i++)
        {
            cSpelled += "<" + ((Usual)cWord)[i - 1] + ">";
        }
        QOut(
            cSpelled,
            ((Usual)nBits)[0],
            ((Usual)nBits)[1],
            ((Usual)nBits)[2],
            aRows[0, 2],
            aRows[1][1]
        );
        // A typed string is still indexed as in .NET.
        QOut(cTyped[1].ToString());
        try
        {
            using var sequence = BeginSequence();
            Eval(new Block(uCause => _Break(uCause)), "thrown");
        }
        catch (Exception exception)
        {
            oCause = RecoverValue(exception);
            QOut(oCause);
        }
        if (final > shared)
        {
            QOut("never");
        }
        else
        {
            QOut(NTrim(priva * 2), NTrim(CLASS_EXPORTED));
        }
        DbCommitAll();
        QOut(ValType(FieldGet(1)), ValType(FieldPut(1, "no table")));
        QOut(NTrim(7 /* STRING */), UsualType(new VoArray()) == 5 /* ARRAY */);
    }
}
