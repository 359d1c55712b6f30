using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Data.DataLanguage;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // The commands that work on many records at once.
    public static void Show(string cTitle)
    {
        QOut(cTitle + ":");
        DbEval(
            new Block(() =>
            {
                QQOut("", Trim(Field["shop"]) + "=" + NTrim(Field["sold"]));
                return Usual.Nil;
            })
        );
    }

    public static void Start()
    {
        // FIELD shop, sold
        Usual nMean;
        DbCreate(
            "sales",
            new VoArray { new VoArray { "SHOP", "C", 5, 0 }, new VoArray { "SOLD", "N", 4, 0 } }
        );
        DbUseArea(true, cDataFile: "sales");
        foreach (
            VoArray aRow in new VoArray
            {
                new VoArray { "west", 30 },
                new VoArray { "east", 10 },
                new VoArray { "west", 5 },
                new VoArray { "east", 15 },
            }
        )
        {
            DbAppend();
            DbAutoLock();
            Field["shop"] = aRow[0];
            Field["sold"] = aRow[1];
            DbAutoUnLock();
        }

        Usual nCount = 0;
        DbEval(new Block(() => nCount += 1), new Block(() => Field["sold"] > 7));
        Usual nSum = 0;
        DbEval(new Block(() => nSum += Field["sold"]));
        {
            Usual averagedRecords = 0;
            nMean = 0;
            DbEval(
                new Block(() =>
                {
                    averagedRecords += 1;
                    return nMean += Field["sold"];
                })
            );
            nMean /= averagedRecords;
        }
        QOut(Str(nCount, 3, 0), Str(nSum, 3, 0), Str(nMean, 3, 0));
        DbLocate(new Block(() => Field["shop"].InexactEquals("east")));
        QOut("found", RecNo());
        DbContinue();
        QQOut("", RecNo());

        DbSort("sorted", new VoArray { "shop", "sold" });
        DbCopy("big", cbForCondition: new Block(() => Field["sold"] > 10), acRDDs: new VoArray());
        DbCopyDelim("sales.txt", cbForCondition: new Block(() => Field["sold"] < 15));
        DbUseArea(false, cDataFile: "sorted");
        Show("sorted");
        DbTotal("totals", new Block(() => Field["shop"]), new VoArray { "sold" });
        DbUseArea(false, cDataFile: "totals");
        Show("totals");
        DbZap();
        DbApp("big");
        DbAppDelim("sales.txt");
        DbEval(
            new Block(() =>
            {
                DbAutoLock();
                Field["sold"] = Field["sold"] * 2;
                DbAutoUnLock();
                return Usual.Nil;
            })
        );
        Show("doubled");
        DbEval(new Block(() => __DbDelete()), new Block(() => Field["shop"].InexactEquals("west")));
        DbEval(new Block(() => __DbRecall()), nRecord: 4);
        DbPack();
        Show("packed");
        DbCloseArea();
        QOut();
    }
}
