using VoRuntime;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Data.DataLanguage;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // Every way to name a field or a work area, over two related tables.
    public static void Start()
    {
        // FIELD qty IN lines
        // FIELD item
        string cArea = "items";
        RddSetDefault("DBFCDX");
        DbCreate(
            "items",
            new VoArray
            {
                new VoArray { "ITEM", "C", 4, 0 },
                new VoArray { "PRICE", "N", 6, 2 },
                new VoArray { "NOTE", "M", 10, 0 },
            }
        );
        DbCreate(
            "lines",
            new VoArray { new VoArray { "ITEM", "C", 4, 0 }, new VoArray { "QTY", "N", 3, 0 } }
        );
        DbUseArea(true, cDataFile: "items");
        uint nArea = Select();
        DbAppend();
        DbAutoLock();
        Field["item"] = "nut";
        Field["price"] = 2;
        Field["note"] = "zinc plated";
        DbAutoUnLock();
        DbAppend();
        DbAutoLock();
        Field["item"] = "bolt";
        Field["price"] = 5;
        DbAutoUnLock();
        OrdCondSet(nStart: RecNo());
        OrdCreate(cOrder: "item", cKeyValue: "item");

        DbUseArea(true, cDataFile: "lines");
        AddLine("bolt", 2);
        AddLine("gone", 1);
        AddLine("nut", 10);
        DbClearRelation();
        DbSetRelation("items", new Block(() => Field["item"]), "item");
        DbGoTop();
        while (!Eof())
        {
            Field["lines", "qty"] += 1;
            QOut(
                Field["item"],
                Str(Field["lines", "qty"] * Field["items", "price"], 4, 0),
                InArea("items", () => Found()),
                "[" + Field[cArea, "note"] + "]"
            );
            DbSkip(1);
        }

        DbClearRelation();
        InArea(nArea, () => DbGoTop());
        Field[nArea, "price"] *= 2;
        QOut(
            Alias(),
            InArea("items", () => Alias()),
            InArea(cArea, () => RecNo()),
            Str(Field["items", "price"], 4, 0)
        );
        DbSelectArea("items");
        OrdScope(0, "n");
        OrdScope(1, "n");
        QOut(OrdKeyCount(), DbSeek("bolt"), DbSeek("nut"));
        DbCloseAll();
        QOut();
    }

    public static void AddLine(string cItem, int nQty)
    {
        InArea("lines", () => DbAppend());
        Field["item"] = cItem;
        Field["lines", "qty"] = nQty;
    }
}
