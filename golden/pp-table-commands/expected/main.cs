using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Data.DataLanguage;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // The standard commands for tables and indexes.
    internal const int LOW = 5;

    public static void AddPart(string cName, int nQty)
    {
        DbAppend();
        DbAutoLock();
        Field["name"] = cName;
        Field["qty"] = nQty;
        DbAutoUnLock();
    }

    public static void Start()
    {
        // FIELD name, qty
        Usual nMean;
        DbCreate(
            "parts",
            new VoArray { new VoArray { "NAME", "C", 6, 0 }, new VoArray { "QTY", "N", 4, 0 } }
        );
        DbUseArea(true, cDataFile: "parts", lShared: false);
        AddPart("washer", 12);
        AddPart("bolt", 3);
        AddPart("nut", 6);
        OrdCondSet(nStart: RecNo());
        OrdCreate("byname", cKeyValue: "name");
        DbGoTop();
        QOut(Field["name"]);
        DbSeek("m");
        QOut(Eof());
        SetSoftSeek(true);
        DbSeek("m");
        QOut(Field["name"]);
        DbEval(
            new Block(() =>
            {
                DbAutoLock();
                Field["qty"] = Field["qty"] + 3;
                DbAutoUnLock();
                return Usual.Nil;
            }),
            new Block(() => Field["qty"] < LOW)
        );
        Usual nCount = 0;
        DbEval(new Block(() => nCount += 1), new Block(() => Field["qty"] == 6));
        Usual nSum = 0;
        DbEval(new Block(() => nSum += Field["qty"]));
        {
            Usual averagedRecords = 0;
            nMean = 0;
            DbEval(
                new Block(() =>
                {
                    averagedRecords += 1;
                    return nMean += Field["qty"];
                })
            );
            nMean /= averagedRecords;
        }
        QOut(nCount == 2, nSum == 24, nMean == 8);
        DbCopy(
            "few",
            new VoArray { "name" },
            new Block(() => Field["qty"] < 10),
            acRDDs: new VoArray()
        );
        DbEval(new Block(() => __DbDelete()), new Block(() => Field["name"].InexactEquals("n")));
        DbPack();
        DbLocate(new Block(() => Field["qty"] > 10));
        QOut(Field["name"], LastRec() == 2);
        DbUseArea(true, cDataFile: "few");
        QOut(FCount() == 1, LastRec() == 2);
        DbCloseAll();
        DbSelectArea(1);
        FErase("parts.dbf");
        FErase("few.dbf");
        FErase("byname.ntx");
    }
}
