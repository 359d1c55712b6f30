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
    // Locks between two work areas, and what a damaged table gives.
    public static void Start()
    {
        Usual oError;
        DbCreate("seats", new VoArray { new VoArray { "TAKEN", "L", 1, 0 } }, "DBFNTX", true);
        DbAppend();
        DbAppend();
        DbUseArea(false, cDataFile: "seats", cAlias: "desk1", lShared: true);
        DbUseArea(true, cDataFile: "seats", cAlias: "desk2", lShared: true);
        QOut(
            InArea("desk1", () => RLock()),
            InArea("desk2", () => RLock()),
            InArea("desk2", () => DbRLock(2)),
            InArea("desk2", () => Flock())
        );
        Field["desk1", "taken"] = true;
        InArea("desk1", () => DbUnLock());
        QOut(RLock(), Field["desk2", "taken"]);
        DbUseArea(true, cDataFile: "seats", cAlias: "audit", lShared: false);
        QOut(Used(), NetErr());
        DbCloseAll();

        IntPtr hFile = FOpen("seats.DBF", FO_READWRITE);
        FChSize(hFile, 67);
        FClose(hFile);
        try
        {
            using var sequence = BeginSequence();
            DbUseArea(false, cDataFile: "seats");
            QOut("opened");
        }
        catch (Exception exception)
        {
            oError = RecoverValue(exception);
            QOut(
                oError.Get("Gencode") == (uint)EG_CORRUPTION,
                Right(oError.Get("FileName"), 9),
                Instr("truncated", oError.Get("Description"))
            );
        }
        QOut();
    }
}
