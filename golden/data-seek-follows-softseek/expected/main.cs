using VoRuntime;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Data.DataLanguage;
using static VoRuntime.VoFunctions;

namespace App.Exe;

public static partial class Functions
{
    // A plain SEEK follows SET SOFTSEEK, as the help says. The official runtime ignores the setting.
    public static void Start()
    {
        DbCreate("parts", new VoArray { new VoArray { "CODE", "C", 3, 0 } });
        DbUseArea(true, cDataFile: "parts");
        foreach (string cCode in new VoArray { "M10", "A05", "T20" })
        {
            DbAppend();
            DbAutoLock();
            Field["code"] = cCode;
            DbAutoUnLock();
        }
        OrdCondSet(nStart: RecNo());
        OrdCreate("parts", cKeyValue: "code");

        DbSeek("K");
        QOut("off", Found(), Eof());
        SetSoftSeek(true);
        DbSeek("K");
        QOut("on", Found(), Eof(), Field["parts", "code"]);
        DbSeek("K", false);
        QOut("overruled", Found(), Eof());
        DbCloseArea();
        QOut();
    }
}
