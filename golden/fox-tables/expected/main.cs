using VoRuntime;
using VoRuntime.Calls;
using VoRuntime.Data;
using VoRuntime.Fox;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Data.DataLanguage;
using static VoRuntime.Fox.FoxFunctions;
using static VoRuntime.Fox.FoxLanguage;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;
using Set = VoRuntime.Set;

namespace App.Exe;

public static partial class Functions
{
    public static void Start()
    {
        using var memVars = MemVarScope();

        Usual loRow = Usual.Nil, laRow = Usual.Nil;
        // SET TALK OFF
        // CLEAR DLLS
        // RELEASE MENUS
        FoxFunctions.Set((int)Set.Safety, "OFF");
        SetDeleted(true);
        __SqlCreateTable("CREATE TABLE stock (part C(6), qty I, notes M)");
        __SqlInsertValues("stock", new VoArray { "part", "qty" }, new VoArray { "bolt", 40 });
        __SqlInsertValues("stock", new VoArray(), new VoArray { "hinge", 3, "brass" });
        MemVar["part"] = "screw";
        MemVar["qty"] = 120;
        ShowLocals(("loRow", loRow), ("laRow", laRow)).To(__SqlInsertMemVar("stock"));
        OrdCondSet(nStart: RecNo());
        OrdCreate(cOrder: "part", cKeyValue: "part");
        __SqlCreateCursor("CREATE CURSOR picked (part C(6), qty I)");
        DbSelectArea("stock");
        DbLocate(
            new Block(() => Undeclared["qty"] > 10 && !Undeclared["part"].InexactEquals("none"))
        );
        while (Found())
        {
            loRow = new Usual(
                ShowLocals(("loRow", loRow)).To(
                    __ScatterObject(Usual.Nil, false, "loRow", false, false)
                )
            );
            InArea("picked", () => DbAppend());
            InArea(
                "picked",
                () =>
                {
                    DbAutoLock();
                    DataLanguage.Field["part"] = Dotted["loRow", "part", loRow];
                    DataLanguage.Field["qty"] = 1;
                    DbAutoUnLock();
                }
            );
            DbContinue();
        }
        List("picked");
        InArea(
            "picked",
            () =>
                DbEval(
                    new Block(() =>
                    {
                        DbAutoLock();
                        DataLanguage.Field["qty"] = Undeclared["qty"] * 2;
                        DbAutoUnLock();
                        return NoValue;
                    })
                )
        );
        List("picked");
        InArea(
            "picked",
            () =>
                DbEval(
                    new Block(() =>
                    {
                        DbAutoLock();
                        DataLanguage.Field["qty"] = Undeclared["qty"] + 3;
                        DbAutoUnLock();
                        return NoValue;
                    }),
                    new Block(() => Undeclared["part"].InexactEquals("bolt"))
                )
        );
        InArea(
            "picked",
            () => DbEval(new Block(() => __DbDelete()), new Block(() => Undeclared["qty"] < 3))
        );
        List("picked");
        InArea("stock", () => DbSeekFox("hinge", "part", lDescend: Usual.Nil));
        DbSelectArea("stock");
        DbAutoLock();
        __FieldSetAdd("notes", ", small", true);
        DbAutoUnLock();
        QOut(Undeclared["notes"]);
        DbEval(
            new Block(() =>
            {
                DbAutoLock();
                __FieldSetAdd("notes", "!", true);
                DataLanguage.Field["qty"] = Undeclared["qty"];
                __FieldSetAdd("notes", "?", true);
                DbAutoUnLock();
                return NoValue;
            }),
            new Block(() => Undeclared["part"].InexactEquals("hinge"))
        );
        DbSeekFox("hinge", "part", lDescend: Usual.Nil);
        QOut(Undeclared["notes"]);
        laRow = __ScatterArray(laRow, __DbFieldWild("p*", NullObject, false), false, false);
        __ScatterMemVar(Usual.Nil, false, false);
        MemVar["qty"] = MemVar["qty"] * 2;
        RLock();
        __GatherMemVar(new VoArray { "qty" }, false);
        DbUnLock();
        QOut(laRow[0], AllTrim(Str(Dotted["stock", "qty"])));
        InArea(
            "stock",
            () =>
                DbEval(
                    new Block(() =>
                    {
                        DbAutoLock();
                        DataLanguage.Field["qty"] = 0;
                        DbAutoUnLock();
                        return NoValue;
                    }),
                    new Block(() => Undeclared["qty"] > 100)
                )
        );
        DbCopyFox(
            "spare",
            "DBF",
            new VoArray { "part", "qty" },
            new Block(() => Undeclared["qty"] > 0)
        );
        InArea(Select("stock"), () => DbCloseArea());
        DbUseAreaFox("0", "spare", "extra", false, false);
        InArea("extra", () => DbGoBottom());
        InArea("extra", () => DbSkip(-1));
        QOut(Dotted["extra", "part"]);
        List("extra");
        DbUseAreaFox("0", "stock", lShared: Usual.Nil, lReadOnly: false);
        OrdSetFocus("part");
        OrdDescend(lNewDescend: true);
        List("stock");
        __SqlCreateCursor("CREATE CURSOR kinds (memo C(4), blank C(1), property C(3))");
        __SqlInsertValues("kinds", new VoArray(), new VoArray { "nut", "M", "hex" });
        DbLocate(
            new Block(() =>
                Instr("x", Undeclared["property"]) && Undeclared["blank"].InexactEquals("M")
            )
        );
        __ScatterMemVar(new VoArray { "memo", "blank" }, false, false);
        QOut(MemVar["memo"] + MemVar["blank"]);
        __VFPCloseTables(true);
        QOut(Used("extra"));
    }

    public static Usual List(Usual tcAlias = default)
    {
        DbSelectArea(tcAlias);
        QOut(tcAlias + ":");
        DbLocate(new Block(() => true));
        while (Found())
        {
            QQOut(" " + AllTrim(Undeclared["part"]) + "=" + AllTrim(Str(Undeclared["qty"])));
            DbContinue();
        }
        return NoValue;
    }
}
